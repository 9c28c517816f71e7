/** The terminal, and the text that is printed on it. */
@NullMarked
package dev.pixelwire.cli.output;

import org.jspecify.annotations.NullMarked;
