/** Writes what LEDs showed as a PNG or GIF. */
@NullMarked
package dev.pixelwire.graphics.picture.internal.save;

import org.jspecify.annotations.NullMarked;
