/** Open Pixel Control. */
@NullMarked
package dev.pixelwire.net.internal.opc;

import org.jspecify.annotations.NullMarked;
