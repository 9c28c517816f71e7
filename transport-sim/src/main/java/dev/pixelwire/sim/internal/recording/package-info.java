/** Streams the level changes out of logic analysers' files. It knows no chip, and nothing here is API. */
@NullMarked
package dev.pixelwire.sim.internal.recording;

import org.jspecify.annotations.NullMarked;
