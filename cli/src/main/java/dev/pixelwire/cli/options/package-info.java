/** Flags that several commands share. */
@NullMarked
package dev.pixelwire.cli.options;

import org.jspecify.annotations.NullMarked;
