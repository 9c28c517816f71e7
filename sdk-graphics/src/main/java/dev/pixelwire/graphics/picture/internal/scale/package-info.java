/** Fits pictures to a matrix, in linear light. */
@NullMarked
package dev.pixelwire.graphics.picture.internal.scale;

import org.jspecify.annotations.NullMarked;
