package dev.pixelwire.net;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;

/**
 * Takes pixels from the network and hands over each source's frames whole. Choosing between sources is left to the
 * {@link Listener}. It has one thread, which keeps the JVM running until it is closed.
 */
public final class Receiver implements AutoCloseable {
    private Receiver() {}

    /**
     * Starts the settings for a picture of this many pixels.
     *
     * @param channels 3 for RGB or 4 for RGBW: what a pixel is where the protocol does not say
     * @throws ConfigurationException if either is out of range
     */
    public static Builder builder(int pixels, int channels) {
        return new Builder();
    }

    /** Returns the protocols that it listens for. */
    public Set<Protocol> protocols() {
        return Set.of();
    }

    /**
     * Returns the port that a protocol has.
     *
     * @throws IllegalArgumentException if it does not listen for that protocol
     */
    public int port(Protocol protocol) {
        return 0;
    }

    /** Returns what may lose data although it has opened, each with its cure. */
    public List<String> warnings() {
        return List.of();
    }

    /** Frees the ports. The listener is not called afterwards, not even for the sources that this cuts off. */
    @Override
    public void close() {}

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
        private Builder() {}

        /** Listens on this address of the machine, or on all for the wildcard. By default, on loopback alone. */
        public Builder listen(InetAddress address) {
            return this;
        }

        /** Takes a protocol on a port, or on any free one for 0. With none named it takes all on their usual ports. */
        public Builder protocol(Protocol protocol, int port) {
            return this;
        }

        /** Sets the sACN universe of the first pixel, 1 to 63999; by default 1. */
        public Builder sacnUniverse(int universe) {
            return this;
        }

        /** Sets the Art-Net universe of the first pixel, 0 to 32767; by default 0. */
        public Builder artnetUniverse(int universe) {
            return this;
        }

        /**
         * Sets how many slots of each universe are used, up to 512; a pixel that does not fit goes on in the next. The
         * default, 510, stands for as many whole pixels as a universe holds: 170 RGB or 128 RGBW.
         */
        public Builder slots(int slots) {
            return this;
        }

        /** Sets 8 or 16 bits for each channel, high byte first, where the protocol does not say; by default 8. */
        public Builder bits(int bits) {
            return this;
        }

        /** Sets the DDP offset of the first pixel, in bytes; by default 0. */
        public Builder ddpOffset(long bytes) {
            return this;
        }

        /** Adds an address or a range such as {@code 192.168.1.0/24}. Once one is given, all others are ignored. */
        public Builder allow(String addressOrCidr) {
            return this;
        }

        /** Sets the name in discovery replies, up to 63 bytes of UTF-8; by default Pixelwire. */
        public Builder name(String name) {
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
            throw new UnsupportedOperationException("Receiving is not written yet.");
        }
    }
}
