/**
 * DDP, sACN, Art-Net and Open Pixel Control. To send, open a strip at a {@code ddp:}, {@code sacn:}, {@code artnet:} or
 * {@code opc:} address, which needs no type from here. To receive, start at {@link dev.pixelwire.net.Receiver}.
 */
@NullMarked
package dev.pixelwire.net;

import org.jspecify.annotations.NullMarked;
