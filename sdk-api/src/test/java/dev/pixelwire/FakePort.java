package dev.pixelwire;

import dev.pixelwire.chip.Signal;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps the frames it is sent. A test can make a write wait or fail through {@link #beforeWrite}. */
final class FakePort implements Port, Link {
    static final List<SampleRate> RATES = SampleRate.dividing(30_000_000, 1, 300, 1);

    final List<String> frames = new CopyOnWriteArrayList<>();
    final List<Long> pauses = new CopyOnWriteArrayList<>();
    final AtomicInteger closes = new AtomicInteger();
    volatile Runnable beforeWrite = () -> {};
    volatile Runnable afterWrite = () -> {};
    Optional<String> device = Optional.empty();
    private final Capabilities capabilities;

    FakePort() {
        this(Capabilities.builder(RATES));
    }

    FakePort(Capabilities.Builder capabilities) {
        this.capabilities = capabilities.build();
    }

    static void fail() {
        throw new DeviceException(DeviceException.Reason.IO, "It broke.", "Mend it.");
    }

    @SuppressWarnings("DoNotCallSuggester")
    static void absent() {
        throw new DeviceException(DeviceException.Reason.NOT_FOUND, "It is unplugged.", "Plug it in.");
    }

    String last() {
        return frames.get(frames.size() - 1);
    }

    @Override
    public Capabilities capabilities(Signal signal) {
        return capabilities;
    }

    @Override
    public Optional<String> exclusiveDevice() {
        return device;
    }

    @Override
    public Link open(Plan plan) {
        return this;
    }

    @Override
    public void write(byte[] frame) {
        beforeWrite.run();
        // Frames of different ports take turns, so that a test can look at all ports at one moment.
        synchronized (FakePort.class) {
            frames.add(closes.get() > 0 ? "written after close" : HexFormat.of().formatHex(frame));
            afterWrite.run();
        }
    }

    @Override
    public void pause(long nanos) {
        pauses.add(nanos);
    }

    @Override
    public void close() {
        closes.incrementAndGet();
    }
}
