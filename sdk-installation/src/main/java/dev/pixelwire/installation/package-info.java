/**
 * Installations: outputs with their layout, colour settings and power limit, described in a file or by flags. Start at
 * {@link dev.pixelwire.installation.Installation}; {@link dev.pixelwire.installation.PixelMap} reads a map file alone.
 */
@NullMarked
package dev.pixelwire.installation;

import org.jspecify.annotations.NullMarked;
