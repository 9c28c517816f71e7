/** The FT232H, for the real transport and those that pretend to be it. */
@NullMarked
package dev.pixelwire.internal.cable;

import org.jspecify.annotations.NullMarked;
