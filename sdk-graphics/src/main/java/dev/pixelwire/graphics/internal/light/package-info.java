/** The workings of {@link dev.pixelwire.graphics.Light}. */
@NullMarked
package dev.pixelwire.graphics.internal.light;

import org.jspecify.annotations.NullMarked;
