/** The desktop window. Only {@code LedFrame} uses {@code java.desktop}, and it is loaded only to open one. */
@NullMarked
package dev.pixelwire.sim.internal.window;

import org.jspecify.annotations.NullMarked;
