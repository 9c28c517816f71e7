package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Heard;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.artnet.ArtNetReceiver;
import dev.pixelwire.net.internal.ddp.DdpReceiver;
import dev.pixelwire.net.internal.opc.OpcReceiver;
import dev.pixelwire.net.internal.sacn.SacnReceiver;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One protocol's receiver without sockets, on a clock that the test moves. Set the fields before the first packet. */
public final class Bench extends Heard {
    public final List<byte[]> replies = new ArrayList<>();
    public final Set<InetSocketAddress> repliedTo = new LinkedHashSet<>();
    public final Set<Integer> syncGroups = new LinkedHashSet<>();
    public int channels = 3;
    public int bits = 8;
    public int slots = 510;
    public int universe = 1;
    public int startSlot = 1;
    public boolean split;
    public int group = 1;
    public List<Patch.Run> runs = List.of();
    public long ddpOffset;
    public String name = "Pixelwire";
    Receiver.Listener listener = this;

    private final Protocol protocol;
    private final int pixels;

    /** As in the receiver, what an earlier packet left lies beyond the limit. */
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(65_535);

    private InetSocketAddress from = new InetSocketAddress(UdpPeer.LOOPBACK, 5000);
    private Intake intake;
    private PacketHandler handler;

    /** Close to where the clock wraps round. */
    private long now = Long.MAX_VALUE - 1_000_000_000;

    public Bench(Protocol protocol, int pixels) {
        super(pixels);
        this.protocol = protocol;
        this.pixels = pixels;
    }

    /** Returns a bench with one RGB pixel in each universe. */
    public static Bench ofUniverses(Protocol protocol, int count) {
        Bench bench = new Bench(protocol, count);
        bench.slots = 3;
        return bench;
    }

    Intake intake() {
        if (intake == null) {
            Patch.Packing packing = new Patch.Packing(startSlot, slots, split, group, channels * bits / 8);
            List<Patch.Run> all =
                    List.of(new Patch.Run(universe, IntStream.range(0, pixels).toArray()));
            Settings settings = new Settings(
                    Spread.grouped(pixels, group),
                    channels,
                    bits / 8,
                    UdpPeer.LOOPBACK,
                    Map.of(protocol, new Patch(protocol, 63_999, pixels, packing, runs.isEmpty() ? all : runs)),
                    ddpOffset,
                    List.of(),
                    List.of(),
                    name);
            intake = new Intake(settings, listener);
        }
        return intake;
    }

    PacketHandler handler() {
        if (handler == null) {
            Replies out = new Replies(protocol, intake().ignored, (packet, to) -> {
                replies.add(ByteBuffer.allocate(packet.remaining()).put(packet).array());
                repliedTo.add(to);
            });
            handler = switch (protocol) {
                case DDP -> new DdpReceiver(intake, out);
                case SACN -> new SacnReceiver(intake, syncGroups::add);
                case ARTNET -> new ArtNetReceiver(intake, out, 6454);
                case OPC -> new OpcReceiver(intake);
            };
        }
        return handler;
    }

    public Bench from(String address, int port) {
        from = new InetSocketAddress(Literals.parse(address).orElseThrow(), port);
        return this;
    }

    public Bench send(byte[]... packets) {
        for (byte[] packet : packets) {
            now += 1000;
            handler().receive(buffer.clear().put(packet).flip(), from, now, false);
        }
        return this;
    }

    /** Moves the clock, stopping wherever the receiver has asked to be woken, and nowhere else. */
    public Bench after(long millis) {
        long left = millis * 1_000_000;
        for (long due = intake().sources.dueIn(now); due <= left; due = intake.sources.dueIn(now)) {
            now += due;
            left -= due;
            intake.sources.tick(now);
        }
        now += left;
        return this;
    }
}
