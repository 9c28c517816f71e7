/** A plugin for each vendor. The sources of their figures are in docs/chips.md. */
@NullMarked
package dev.pixelwire.assorted.internal;

import org.jspecify.annotations.NullMarked;
