/** Drawing, text, pictures, palettes and effects. */
@NullMarked
package dev.pixelwire.graphics;

import org.jspecify.annotations.NullMarked;
