/**
 * Runs a recording through the simulator's decoders. It is read three times, so that nothing need be kept: for its
 * channels and resolution, for the length of its frames, and to decode and judge them. Nothing here is API.
 */
@NullMarked
package dev.pixelwire.sim.internal.capture;

import org.jspecify.annotations.NullMarked;
