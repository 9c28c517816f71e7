package dev.pixelwire.net;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.Printable;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.artnet.ArtNetCodec;
import dev.pixelwire.net.internal.receive.AddressRange;
import dev.pixelwire.net.internal.receive.ReceiveLoop;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.sacn.SacnCodec;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/**
 * Takes pixels from the network and hands over each source's frames whole. Choosing between sources is left to the
 * {@link Listener}. It has one thread, which keeps the JVM running until it is closed.
 */
public final class Receiver implements AutoCloseable {
    private final ReceiveLoop loop;

    private Receiver(ReceiveLoop loop) {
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
        private final Map<Protocol, Integer> ports = new EnumMap<>(Protocol.class);
        private final List<AddressRange> allowed = new ArrayList<>();
        private InetAddress listen = InetAddress.getLoopbackAddress();
        private int sacnUniverse = 1;
        private int artnetUniverse;
        private int slots = Universes.COMMON_SLOTS;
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
            ports.put(protocol, (int) check("The " + protocol + " port", port, 0, 65_535));
            return this;
        }

        /** Sets the sACN universe of the first pixel, 1 to 63999; by default 1. */
        public Builder sacnUniverse(int universe) {
            sacnUniverse = (int) check("The sACN universe", universe, 1, SacnCodec.MAX_UNIVERSE);
            return this;
        }

        /** Sets the Art-Net universe of the first pixel, 0 to 32767; by default 0. */
        public Builder artnetUniverse(int universe) {
            artnetUniverse = (int) check("The Art-Net universe", universe, 0, ArtNetCodec.MAX_UNIVERSE);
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
         * @throws ConfigurationException if the pixels run past a protocol's last universe
         * @throws DeviceException if a port is in use or the address is not this machine's
         */
        public Receiver open(Listener listener) {
            requireNonNull(listener, "listener");
            return new Receiver(ReceiveLoop.start(settings(), listener));
        }

        /**
         * Refuses what {@link #open} would, short of a port that is in use. It opens nothing.
         *
         * @throws ConfigurationException if the pixels run past a protocol's last universe
         * @throws DeviceException if the address is not this machine's
         */
        public void check() {
            settings();
        }

        private Settings settings() {
            Map<Protocol, Integer> chosen = new EnumMap<>(ports);
            if (chosen.isEmpty()) {
                EnumSet.allOf(Protocol.class).forEach(protocol -> chosen.put(protocol, protocol.defaultPort()));
            }
            Settings settings = new Settings(
                    pixels,
                    channels,
                    bits / 8,
                    listen,
                    chosen,
                    sacnUniverse,
                    artnetUniverse,
                    slots,
                    ddpOffset,
                    List.copyOf(allowed),
                    name);
            if (chosen.containsKey(Protocol.SACN)) {
                settings.universes(Protocol.SACN).upTo(SacnCodec.MAX_UNIVERSE, Protocol.SACN);
            }
            if (chosen.containsKey(Protocol.ARTNET)) {
                settings.universes(Protocol.ARTNET).upTo(ArtNetCodec.MAX_UNIVERSE, Protocol.ARTNET);
            }
            checkAddress();
            return settings;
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
