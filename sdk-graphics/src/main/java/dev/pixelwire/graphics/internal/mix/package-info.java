/** Arithmetic on packed colours, and effects made of other effects. */
@NullMarked
package dev.pixelwire.graphics.internal.mix;

import org.jspecify.annotations.NullMarked;
