/**
 * A {@link dev.pixelwire.sim.VirtualChain} reads a waveform as chips would, for unit tests and for work without
 * hardware; a {@link dev.pixelwire.sim.TerminalView} or a {@link dev.pixelwire.sim.PreviewWindow} draws it. A {@link
 * dev.pixelwire.sim.Capture} reads a logic analyser's recording in the same way. The rules of {@link
 * dev.pixelwire} hold here too.
 */
@NullMarked
package dev.pixelwire.sim;

import org.jspecify.annotations.NullMarked;
