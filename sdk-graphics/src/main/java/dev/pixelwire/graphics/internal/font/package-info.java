/** Bitmap fonts: reading them, and setting text in them. */
@NullMarked
package dev.pixelwire.graphics.internal.font;

import org.jspecify.annotations.NullMarked;
