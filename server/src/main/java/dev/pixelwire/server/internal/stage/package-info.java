/** Who holds the LEDs, and the one thread that drives them. */
@NullMarked
package dev.pixelwire.server.internal.stage;

import org.jspecify.annotations.NullMarked;
