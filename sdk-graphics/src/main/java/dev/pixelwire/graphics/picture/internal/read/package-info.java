/** Decodes picture files. */
@NullMarked
package dev.pixelwire.graphics.picture.internal.read;

import org.jspecify.annotations.NullMarked;
