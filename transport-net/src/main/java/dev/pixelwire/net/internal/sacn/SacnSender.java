package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.DeviceException;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.send.Levels;
import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.transport.ColourLink;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends sACN, to one host or to each universe's multicast group. */
final class SacnSender implements ColourLink {
    private static final String NAME = "Pixelwire";
    private static final int TERMINATING_PACKETS = 3;
    private static final long DISCOVERY_NANOS = 10_000_000_000L;

    private final UdpSender udp;
    private final Universes universes;
    private final Identity identity;
    private final ByteBuffer data;
    private final Levels levels;
    private final @Nullable ByteBuffer sync;
    private final @Nullable Groups groups;
    private @Nullable InetSocketAddress host;
    private int sequence;
    private long nextDiscovery = System.nanoTime();
    private boolean closed;

    /** A {@code groupPort} or a {@code syncUniverse} of 0 means no multicast, or no sync. */
    SacnSender(UdpSender udp, int groupPort, Universes universes, int priority, int syncUniverse) {
        this.udp = udp;
        this.universes = universes;
        identity = Identity.claim(universes, priority);
        data = SacnCodec.data(identity.cid, NAME, priority, syncUniverse);
        levels = new Levels(universes);
        sync = syncUniverse == 0 ? null : SacnCodec.sync(identity.cid, syncUniverse);
        groups = groupPort == 0 ? null : new Groups(universes, syncUniverse, groupPort);
    }

    @Override
    public void write(byte[] colours) {
        host = udp.beginFrame();
        levels.set(colours);
        sendLevels(host);
    }

    private void sendLevels(InetSocketAddress to) {
        // Every universe is in every frame, so one counter is each one's own.
        sequence++;
        for (int index = 0, count = universes.count(); index < count; index++) {
            SacnCodec.putSlots(
                    data,
                    universes.first() + index,
                    sequence,
                    levels.slots(),
                    levels.startAt(index),
                    levels.countAt(index));
            udp.send(data, groups == null ? to : groups.data[index]);
        }
    }

    @Override
    public void present() {
        if (sync != null && host != null) {
            SacnCodec.putSyncSequence(sync, identity.nextSyncSequence());
            udp.send(sync, groups == null ? host : groups.sync);
        }
        if (groups != null && System.nanoTime() - nextDiscovery >= 0) {
            nextDiscovery = System.nanoTime() + DISCOVERY_NANOS;
            int[] all = identity.universes();
            for (int page = 0; page * SacnCodec.UNIVERSES_PER_PAGE < all.length; page++) {
                udp.send(SacnCodec.discovery(identity.cid, NAME, all, page), groups.discovery);
            }
        }
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (udp) {
            if (host != null) {
                terminate();
            }
        } catch (DeviceException unreachable) {
            // The receivers time out in its place.
        } finally {
            identity.release(universes);
        }
    }

    /** With the last levels: FPP before 10.0 overlooks the mark, and fills a short packet from the one before. */
    private void terminate() {
        SacnCodec.markTerminated(data);
        InetSocketAddress to = udp.beginFrame();
        for (int round = 0; round < TERMINATING_PACKETS; round++) {
            sendLevels(to);
        }
    }

    private static final class Groups {
        final InetSocketAddress[] data;
        final InetSocketAddress sync;
        final InetSocketAddress discovery;

        Groups(Universes universes, int syncUniverse, int port) {
            data = IntStream.rangeClosed(universes.first(), universes.last())
                    .mapToObj(universe -> new InetSocketAddress(SacnCodec.group(universe), port))
                    .toArray(InetSocketAddress[]::new);
            sync = new InetSocketAddress(SacnCodec.group(syncUniverse), port);
            discovery = new InetSocketAddress(SacnCodec.group(SacnCodec.DISCOVERY_UNIVERSE), port);
        }
    }
}
