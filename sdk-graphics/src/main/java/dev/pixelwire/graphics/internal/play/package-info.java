/** The workings of {@link dev.pixelwire.graphics.Player}. */
@NullMarked
package dev.pixelwire.graphics.internal.play;

import org.jspecify.annotations.NullMarked;
