package dev.pixelwire.net.internal.artnet;

import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.send.Levels;
import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.transport.ColourLink;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Sends Art-Net to one host, or to a broadcast address. */
final class ArtNetSender implements ColourLink {
    private final UdpSender udp;
    private final Universes universes;
    private final Levels levels;
    private final ByteBuffer dmx = ArtNetCodec.dmx();
    private final @Nullable ByteBuffer sync;
    private @Nullable InetSocketAddress host;
    private int sequence;

    ArtNetSender(UdpSender udp, Universes universes, boolean sync) {
        this.udp = udp;
        this.universes = universes;
        levels = new Levels(universes);
        this.sync = sync ? ArtNetCodec.sync() : null;
    }

    @Override
    public void write(byte[] colours) {
        host = udp.beginFrame();
        sequence = sequence % 255 + 1;
        levels.set(colours);
        for (int index = 0, count = universes.count(); index < count; index++) {
            ArtNetCodec.putSlots(
                    dmx,
                    universes.first() + index,
                    sequence,
                    levels.slots(),
                    levels.startAt(index),
                    levels.countAt(index));
            udp.send(dmx, host);
        }
    }

    @Override
    public void present() {
        if (sync != null && host != null) {
            udp.send(sync, host);
        }
    }

    @Override
    public void close() {
        udp.close();
    }
}
