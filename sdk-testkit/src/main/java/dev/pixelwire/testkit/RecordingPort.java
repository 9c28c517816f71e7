package dev.pixelwire.testkit;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.internal.cable.Ft232hClocks;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A port with a typical transport's clocks that keeps the last frame, and passes all on to a virtual chain. */
final class RecordingPort implements Port {
    private final String name;
    private final Function<Signal, Capabilities> capabilities;
    private volatile byte[] lastFrame = {};
    private volatile @Nullable VirtualChain chain;

    private RecordingPort(String name, Function<Signal, Capabilities> capabilities) {
        this.name = name;
        this.capabilities = capabilities;
    }

    /** The clocks of {@code sim:}. */
    static RecordingPort ideal() {
        return ft232h("an ideal wire", 0);
    }

    static RecordingPort ftdi() {
        return ft232h("an FTDI cable", Ft232hClocks.BYTE_STRETCH_NANOS);
    }

    private static RecordingPort ft232h(String name, double stretchNanos) {
        return new RecordingPort(
                name,
                signal -> Capabilities.builder(Ft232hClocks.rates(signal))
                        .canIdleHigh(true)
                        .byteStretchNanos(stretchNanos)
                        .build());
    }

    static RecordingPort pi(int coreMegahertz) {
        return pi(coreMegahertz, false);
    }

    /** With an inverter, this is the line as the chip sees it. */
    static RecordingPort pi(int coreMegahertz, boolean inverter) {
        int firstDivider = (coreMegahertz + 89) / 90 * 2;
        Capabilities capabilities = Capabilities.builder(
                        SampleRate.dividing(coreMegahertz * 1_000_000L, firstDivider, 65_534, 2))
                .needsLeadingReset(true)
                .minFrameBytes(96)
                .maxFrameBytes(65_532)
                .canIdleHigh(inverter)
                .build();
        return new RecordingPort(
                "a Pi at " + coreMegahertz + " MHz" + (inverter ? " with an inverter" : ""), signal -> capabilities);
    }

    VirtualChain chain() {
        return requireNonNull(chain, "The port has not been opened.");
    }

    byte[] lastFrame() {
        return lastFrame;
    }

    /** Returns the bytes that the last frame carried. A bit is a 1 if its high is nearer to T1H than to T0H. */
    byte[] lastData(Plan plan) {
        byte[] frame = lastFrame;
        if (!(plan.chip().signal() instanceof SingleWire signal)) {
            return frame;
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int run = 0;
        int bits = 1;
        for (int i = 0; i < 8 * frame.length; i++) {
            if (((frame[i / 8] << (i % 8) & 0x80) != 0) != signal.idlesHigh()) {
                run++;
            } else if (run > 0) {
                double high = plan.rate().nanos(run);
                bits = bits << 1
                        | (signal.oneHigh().marginNanos(high)
                                        > signal.zeroHigh().marginNanos(high)
                                ? 1
                                : 0);
                run = 0;
                if (bits > 0xff) {
                    data.write(bits);
                    bits = 1;
                }
            }
        }
        if (bits > 1) {
            data.write(bits << (Integer.numberOfLeadingZeros(bits) - 23));
        }
        return data.toByteArray();
    }

    @Override
    public Capabilities capabilities(Signal signal) {
        return capabilities.apply(signal);
    }

    @Override
    public Link open(Plan plan) {
        VirtualChain target = VirtualChain.wiredFor(plan);
        chain = target;
        return new Link() {
            @Override
            public void write(byte[] frame) {
                lastFrame = frame.clone();
                target.receive(frame, plan.rate());
            }

            @Override
            public void pause(long nanos) {
                target.idle(Duration.ofNanos(nanos));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
