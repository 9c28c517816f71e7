/** The Distributed Display Protocol. */
@NullMarked
package dev.pixelwire.net.internal.ddp;

import org.jspecify.annotations.NullMarked;
