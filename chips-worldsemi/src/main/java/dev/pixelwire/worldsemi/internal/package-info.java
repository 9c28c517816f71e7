/** Worldsemi's parts. The sources of their figures are in docs/chips.md. */
@NullMarked
package dev.pixelwire.worldsemi.internal;

import org.jspecify.annotations.NullMarked;
