/** A file's text, and places in it. */
@NullMarked
package dev.pixelwire.installation.internal.text;

import org.jspecify.annotations.NullMarked;
