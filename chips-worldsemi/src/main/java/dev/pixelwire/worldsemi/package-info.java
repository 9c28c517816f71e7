/** A chip plugin to copy from. The sources of its figures are in docs/chips.md. */
@NullMarked
package dev.pixelwire.worldsemi;

import org.jspecify.annotations.NullMarked;
