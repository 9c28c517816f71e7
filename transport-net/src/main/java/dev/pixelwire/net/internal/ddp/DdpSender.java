package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.transport.ColourLink;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Sends DDP. The last packet carries the push, as every receiver expects, so it is held back until the cue. */
final class DdpSender implements ColourLink {
    private final UdpSender udp;
    private final int channels;
    private final long offset;
    private final ByteBuffer packet = ByteBuffer.allocateDirect(DdpCodec.HEADER + DdpCodec.DATA_BYTES);
    private @Nullable InetSocketAddress heldFor;
    private int sequence;

    DdpSender(UdpSender udp, int channels, long offset) {
        this.udp = udp;
        this.channels = channels;
        this.offset = offset;
    }

    @Override
    public void write(byte[] colours) {
        heldFor = null;
        InetSocketAddress host = udp.beginFrame();
        for (int start = 0; start < colours.length; start += DdpCodec.DATA_BYTES) {
            int length = Math.min(DdpCodec.DATA_BYTES, colours.length - start);
            boolean last = start + length == colours.length;
            sequence = sequence % 15 + 1;
            DdpCodec.putPixelHeader(packet, last, sequence, channels, offset + start, length);
            packet.put(DdpCodec.HEADER, colours, start, length);
            if (!last) {
                udp.send(packet, host);
            }
        }
        heldFor = host;
    }

    @Override
    public void present() {
        if (heldFor != null) {
            udp.send(packet, heldFor);
        }
    }

    @Override
    public void close() {
        udp.close();
    }
}
