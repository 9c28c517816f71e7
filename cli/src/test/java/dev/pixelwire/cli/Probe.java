package dev.pixelwire.cli;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** An output that keeps the colours it is sent, as hex, and fails when told to. Its text is its address. */
public final class Probe implements ColourPort, ColourLink {
    private static final Map<String, Probe> BY_NUMBER = new ConcurrentHashMap<>();
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    final List<String> frames = new CopyOnWriteArrayList<>();
    final AtomicInteger plans = new AtomicInteger();
    final AtomicInteger opens = new AtomicInteger();
    final AtomicInteger closes = new AtomicInteger();
    volatile Runnable beforeOpen = () -> {};
    volatile Runnable beforeWrite = () -> {};
    boolean dropsStills;
    private final String number = Integer.toString(NUMBERS.incrementAndGet());

    public static final class Transport implements TransportPlugin {
        @Override
        public String scheme() {
            return "probe";
        }

        @Override
        public Port port(Address address) {
            return BY_NUMBER.get(address.target());
        }
    }

    Probe() {
        BY_NUMBER.put(number, this);
    }

    static void fail() {
        throw new DeviceException(DeviceException.Reason.IO, "The cable is out.", "Plug it in.");
    }

    /** Does what Ctrl-C does to a command that is run by this thread, once so many frames have come. */
    void endAfter(int count) {
        Thread command = Thread.currentThread();
        beforeWrite = () -> {
            if (frames.size() == count - 1) {
                command.interrupt();
            }
        };
    }

    String last() {
        return frames.get(frames.size() - 1);
    }

    int[] lastRgb() {
        String hex = last();
        return IntStream.range(0, hex.length() / 6)
                .map(i -> HexFormat.fromHexDigits(hex, 6 * i, 6 * i + 6))
                .toArray();
    }

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        plans.incrementAndGet();
        return dropsStills
                ? ColourCapabilities.of(8).withRefreshWithin(Duration.ofMillis(60))
                : ColourCapabilities.of(8);
    }

    @Override
    public ColourLink openColour(Plan plan) {
        beforeOpen.run();
        opens.incrementAndGet();
        return this;
    }

    @Override
    public void write(byte[] colours) {
        beforeWrite.run();
        frames.add(HexFormat.of().formatHex(colours));
    }

    @Override
    public void close() {
        closes.incrementAndGet();
    }

    @Override
    public String toString() {
        return "probe:" + number;
    }
}
