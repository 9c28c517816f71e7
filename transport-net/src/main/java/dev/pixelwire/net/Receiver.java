package dev.pixelwire.net;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.internal.Printable;
import dev.pixelwire.net.internal.OwnSocket;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.artnet.ArtNetCodec;
import dev.pixelwire.net.internal.artnet.ArtNetReceiver;
import dev.pixelwire.net.internal.ddp.DdpReceiver;
import dev.pixelwire.net.internal.opc.OpcReceiver;
import dev.pixelwire.net.internal.receive.AddressRange;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.Ports;
import dev.pixelwire.net.internal.receive.ReceiveLoop;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.receive.Spread;
import dev.pixelwire.net.internal.sacn.SacnCodec;
import dev.pixelwire.net.internal.sacn.SacnReceiver;
import dev.pixelwire.net.internal.send.NetPort;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes pixels from the network and hands over each source's frames whole. Choosing between sources is left to the
 * {@link Listener}. It has one thread, which keeps the JVM running until it is closed.
 */
public final class Receiver implements AutoCloseable {
    private final ReceiveLoop loop;
    private final Settings settings;

    private Receiver(ReceiveLoop loop, Settings settings) {
        this.settings = settings;
        this.loop = loop;
    }

    /**
     * Starts the settings for a picture of this many pixels.
     *
     * @param channels 3 for RGB or 4 for RGBW: what a pixel is where the protocol does not say
     * @throws ConfigurationException if either is out of range
     */
    public static Builder builder(int pixels, int channels) {
        return new Builder(pixels, channels);
    }

    /** Returns the protocols that it listens for. */
    public Set<Protocol> protocols() {
        return loop.ports().keySet();
    }

    /**
     * Returns the slots from the first to the last that reach any of these pixels. It is empty if none does, as for a
     * protocol that has no universes or is not listened for.
     *
     * @throws IndexOutOfBoundsException if a pixel is not in the picture
     */
    public Optional<SlotRange> slotsOf(Protocol protocol, int... pixels) {
        IntStream.of(pixels)
                .forEach(pixel -> Objects.checkIndex(pixel, settings.spread().pixels()));
        return Optional.ofNullable(
                        protocols().contains(protocol) ? settings.patches().get(protocol) : null)
                .map(patch -> patch.bounds(pixels))
                .filter(ends -> !ends.isEmpty())
                .map(ends -> new SlotRange(
                        ends.get(0).universe(),
                        ends.get(0).number(),
                        ends.get(1).universe(),
                        ends.get(1).number()));
    }

    /**
     * Returns the port that a protocol has.
     *
     * @throws IllegalArgumentException if it does not listen for that protocol
     */
    public int port(Protocol protocol) {
        Integer port = loop.ports().get(protocol);
        if (port == null) {
            throw new IllegalArgumentException("This receiver does not listen for " + protocol + ".");
        }
        return port;
    }

    /** Returns what may lose data although it has opened, each with its cure. */
    public List<String> warnings() {
        return loop.warnings();
    }

    /** Frees the ports. The listener is not called afterwards, not even for the sources that this cuts off. */
    @Override
    public void close() {
        loop.close();
    }

    /** Is told what arrives, on the receiver's one thread. Nothing is read during a call, so it must not block. */
    @FunctionalInterface
    public interface Listener {
        /** Takes a source's newest frame. */
        void frame(Source source, ReceivedFrame frame);

        /** Learns that a source which has delivered a frame has terminated, hung up or timed out. */
        default void ended(Source source) {}

        /** Learns of each packet that is ignored; the count is 1 the first time for a reason. */
        default void ignored(Ignored what) {}
    }

    /** The settings for a receiver. A value out of range is a {@link ConfigurationException} at once. */
    public static final class Builder {
        private static final int NAME_BYTES = 63;

        private final int pixels;
        private int channels;
        private final Map<Protocol, Ports.Wanted> ports = new EnumMap<>(Protocol.class);
        private final Map<Protocol, List<Patch.Run>> runs = new EnumMap<>(Protocol.class);
        private final Set<OwnSocket> own = new LinkedHashSet<>();
        private final List<AddressRange> allowed = new ArrayList<>();
        private InetAddress listen = InetAddress.getLoopbackAddress();
        private int sacnUniverse = 1;
        private int artnetUniverse;
        private int slots = Universes.COMMON_SLOTS;
        private int startSlot = 1;
        private boolean splitPixels;
        private int group = 1;
        private int bits = 8;
        private long ddpOffset;
        private String name = "Pixelwire";

        private Builder(int pixels, int channels) {
            this.pixels = (int) check("The number of pixels", pixels, 1, 1 << 24);
            channels(channels);
        }

        private static long check(String what, long value, long min, long max) {
            if (value < min || value > max) {
                throw refusal(
                        what + " cannot be " + value + ".", "Give a whole number from " + min + " to " + max + ".");
            }
            return value;
        }

        private static ConfigurationException refusal(String problem, String cure) {
            return new ConfigurationException(ConfigurationException.Reason.BAD_OPTION, problem, cure);
        }

        /** Listens on this address of the machine, or on all for the wildcard. By default, on loopback alone. */
        public Builder listen(InetAddress address) {
            listen = requireNonNull(address, "address");
            return this;
        }

        /** Takes a protocol on a port, or on any free one for 0. With none named it takes all on their usual ports. */
        public Builder protocol(Protocol protocol, int port) {
            ports.put(protocol, wanted(protocol, port, false));
            return this;
        }

        /** Like {@link #protocol}, but a port that is in use is only a warning, as long as some other can be opened. */
        public Builder protocolIfFree(Protocol protocol, int port) {
            ports.put(protocol, wanted(protocol, port, true));
            return this;
        }

        private static Ports.Wanted wanted(Protocol protocol, int port, boolean optional) {
            check("The " + protocol + " port", port, 0, 65_535);
            return new Ports.Wanted(
                    protocol,
                    port,
                    optional,
                    switch (protocol) {
                        case DDP -> DdpReceiver::open;
                        case SACN -> SacnReceiver::open;
                        case ARTNET -> ArtNetReceiver::open;
                        case OPC -> OpcReceiver::open;
                    });
        }

        /** Sets the sACN universe of the first pixel, 1 to 63999; by default 1. */
        public Builder sacnUniverse(int universe) {
            sacnUniverse = checkUniverse(Protocol.SACN, universe);
            return this;
        }

        /** Sets the Art-Net universe of the first pixel, 0 to 32767; by default 0. */
        public Builder artnetUniverse(int universe) {
            artnetUniverse = checkUniverse(Protocol.ARTNET, universe);
            return this;
        }

        /**
         * Has these pixels, in this order, begin on a universe of sACN or Art-Net. Once this is called, the protocol
         * reaches only the pixels that are patched so, and its first universe is not used. The start slot is the first
         * patch's, and each patch has its own groups. A pixel that is patched again leaves its earlier patch.
         */
        public Builder patch(Protocol protocol, int universe, int... pixels) {
            checkUniverse(protocol, universe);
            check("The number of pixels to patch", pixels.length, 1, this.pixels);
            BitSet moved = new BitSet();
            for (int pixel : pixels) {
                if (moved.get((int) check("A pixel to patch", pixel, 0, this.pixels - 1))) {
                    throw refusal("Pixel " + pixel + " is twice in one patch.", "Name each pixel once.");
                }
                moved.set(pixel);
            }
            List<Patch.Run> patched = runs.computeIfAbsent(protocol, first -> new ArrayList<>());
            patched.replaceAll(run -> new Patch.Run(
                    run.universe(),
                    IntStream.of(run.pixels())
                            .filter(pixel -> !moved.get(pixel))
                            .toArray()));
            patched.removeIf(run -> run.pixels().length == 0);
            patched.add(new Patch.Run(universe, pixels.clone()));
            return this;
        }

        private static int checkUniverse(Protocol protocol, int universe) {
            return (int)
                    switch (protocol) {
                        case SACN -> check("The sACN universe", universe, 1, SacnCodec.MAX_UNIVERSE);
                        case ARTNET -> check("The Art-Net universe", universe, 0, ArtNetCodec.MAX_UNIVERSE);
                        case DDP, OPC -> throw refusal(protocol + " has no universes.", "Patch sACN or Art-Net.");
                    };
        }

        /** Sets the first pixel's slot in the first universe, from 1, which is the default. The others start at 1. */
        public Builder startSlot(int slot) {
            startSlot = (int) check("The start slot", slot, 1, Universes.MAX_SLOTS);
            return this;
        }

        /** Has each received pixel light this many in a row, and the last one those that are left; by default 1. */
        public Builder group(int pixels) {
            group = (int) check("The pixels in a group", pixels, 1, 1 << 24);
            return this;
        }

        /** Has every one of a universe's {@link #slots} used, even the default 510, so that a pixel may lie in two. */
        public Builder splitPixels(boolean split) {
            splitPixels = split;
            return this;
        }

        /**
         * Sets how many slots of each universe are used, up to 512; a pixel that does not fit goes on in the next. The
         * default, 510, stands for as many whole pixels as a universe holds: 170 RGB or 128 RGBW.
         */
        public Builder slots(int slots) {
            this.slots = (int) check("The slots in a universe", slots, 3, Universes.MAX_SLOTS);
            return this;
        }

        /** Sets 3 for RGB or 4 for RGBW, in place of the number that it was started with. */
        public Builder channels(int channels) {
            this.channels = (int) check("The number of channels", channels, 3, 4);
            return this;
        }

        /** Sets 8 or 16 bits for each channel, high byte first, where the protocol does not say; by default 8. */
        public Builder bits(int bits) {
            if (bits != 8 && bits != 16) {
                throw refusal("A channel cannot have " + bits + " bits.", "Give 8 or 16.");
            }
            this.bits = bits;
            return this;
        }

        /** Sets the DDP offset of the first pixel, in bytes; by default 0. */
        public Builder ddpOffset(long bytes) {
            ddpOffset = check("The DDP offset", bytes, 0, 0xffff_ffffL);
            return this;
        }

        /** Adds an address or a range such as {@code 192.168.1.0/24}. Once one is given, all others are ignored. */
        public Builder allow(String addressOrCidr) {
            allowed.add(AddressRange.parse(addressOrCidr));
            return this;
        }

        /**
         * Never takes what this strip sends over the network for a source. Give the strip that the frames go to, since
         * one that sends by multicast or broadcast, or to this machine, would otherwise feed itself without end.
         */
        public Builder ignore(Strip strip) {
            for (Strip output : strip.outputs()) {
                if (output.plan().port() instanceof NetPort port) {
                    own.add(port.ownSocket());
                }
            }
            return this;
        }

        /** Sets the name in discovery replies, up to 63 bytes of UTF-8; by default Pixelwire. */
        public Builder name(String name) {
            String printable = Printable.spaced(name);
            if (printable.isEmpty() || printable.getBytes(StandardCharsets.UTF_8).length > NAME_BYTES) {
                throw refusal(
                        "'" + printable + "' cannot be the name in discovery replies.",
                        "Give one of 1 to " + NAME_BYTES + " bytes.");
            }
            this.name = printable;
            return this;
        }

        /**
         * Opens the ports and starts to receive. On failure it leaves nothing open.
         *
         * @throws ConfigurationException if the pixels run past a protocol's last universe, or patches overlap
         * @throws DeviceException if a port is in use or the address is not this machine's
         */
        public Receiver open(Listener listener) {
            requireNonNull(listener, "listener");
            Settings settings = settings();
            return new Receiver(ReceiveLoop.start(settings, chosen(), listener), settings);
        }

        /**
         * Refuses what {@link #open} would, short of a port that is in use. It opens nothing.
         *
         * @throws ConfigurationException if the pixels run past a protocol's last universe, or patches overlap
         * @throws DeviceException if the address is not this machine's
         */
        public void check() {
            settings();
        }

        private List<Ports.Wanted> chosen() {
            return ports.isEmpty()
                    ? Stream.of(Protocol.values())
                            .map(protocol -> wanted(protocol, protocol.defaultPort(), false))
                            .toList()
                    : List.copyOf(ports.values());
        }

        private Settings settings() {
            Map<Protocol, Patch> patches = new EnumMap<>(Protocol.class);
            if (ports.isEmpty() || ports.containsKey(Protocol.SACN)) {
                patches.put(Protocol.SACN, patchOf(Protocol.SACN, sacnUniverse, SacnCodec.MAX_UNIVERSE));
            }
            if (ports.isEmpty() || ports.containsKey(Protocol.ARTNET)) {
                patches.put(Protocol.ARTNET, patchOf(Protocol.ARTNET, artnetUniverse, ArtNetCodec.MAX_UNIVERSE));
            }
            checkAddress();
            return new Settings(
                    Spread.grouped(pixels, group),
                    channels,
                    bits / 8,
                    listen,
                    patches,
                    ddpOffset,
                    List.copyOf(allowed),
                    List.copyOf(own),
                    name);
        }

        private Patch patchOf(Protocol protocol, int first, int highest) {
            List<Patch.Run> patched = runs.containsKey(protocol)
                    ? runs.get(protocol)
                    : List.of(new Patch.Run(first, IntStream.range(0, pixels).toArray()));
            Patch.Packing packing = new Patch.Packing(startSlot, slots, splitPixels, group, channels * bits / 8);
            return new Patch(protocol, highest, pixels, packing, patched);
        }

        private void checkAddress() {
            try {
                if (!listen.isAnyLocalAddress()
                        && !listen.isLoopbackAddress()
                        && NetworkInterface.getByInetAddress(listen) == null) {
                    throw new DeviceException(
                            DeviceException.Reason.NOT_FOUND,
                            listen.getHostAddress() + " is not an address of this machine.",
                            "Listen on one of its own addresses, or on 0.0.0.0 for all of them.");
                }
            } catch (SocketException failure) {
                throw new DeviceException(
                        DeviceException.Reason.IO,
                        "This machine's addresses cannot be listed: " + failure.getMessage() + ".",
                        "Listen on 0.0.0.0 for all of them.",
                        failure);
            }
        }
    }
}
