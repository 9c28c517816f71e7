/** Streaming ACN, ANSI E1.31. */
@NullMarked
package dev.pixelwire.net.internal.sacn;

import org.jspecify.annotations.NullMarked;
