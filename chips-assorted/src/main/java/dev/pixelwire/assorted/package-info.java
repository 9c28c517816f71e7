/** Parts from the other vendors of addressable LEDs. */
@NullMarked
package dev.pixelwire.assorted;

import org.jspecify.annotations.NullMarked;
