/** The stock effects, one file each, and what they paint with. */
@NullMarked
package dev.pixelwire.graphics.internal.effect;

import org.jspecify.annotations.NullMarked;
