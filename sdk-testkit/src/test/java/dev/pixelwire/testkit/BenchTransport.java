package dev.pixelwire.testkit;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import dev.pixelwire.transport.TransportPlugin;
import java.time.Duration;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A transport in memory, whose address names the mistake that it makes. */
public final class BenchTransport implements TransportPlugin {
    static final Queue<Consumer<Wire>> SENT = new ConcurrentLinkedQueue<>();
    static final AtomicBoolean FAIL = new AtomicBoolean();

    @Override
    public String scheme() {
        return "bench";
    }

    @Override
    public Port port(Address address) {
        return new Port() {
            @Override
            public Capabilities capabilities(Signal signal) {
                if (address.target().equals("clocked") && signal instanceof SingleWire) {
                    throw new ConfigurationException(
                            ConfigurationException.Reason.NO_PLAN, "It needs a clock.", "Use another.");
                }
                return (address.target().startsWith("stretches") ? RecordingPort.ftdi() : RecordingPort.ideal())
                        .capabilities(signal);
            }

            @Override
            public Link open(Plan plan) {
                return link(address.target(), plan.rate());
            }
        };
    }

    private static Link link(String mistake, SampleRate planned) {
        SampleRate real = switch (mistake) {
            case "slow" -> SampleRate.of(planned.baseHz(), 2 * planned.divider());
            // Lows of 1,080 ns are inside their window until they are stretched.
            case "stretches-and-lags" -> SampleRate.of(1_000_000_000, 360);
            default -> planned;
        };
        double stretch = switch (mistake) {
            case "stretches", "hides-a-stretch" -> 100 / 3.0;
            case "stretches-more" -> 40;
            default -> 0;
        };
        return new Link() {
            @Override
            public void write(byte[] frame) {
                if (FAIL.getAndSet(false)) {
                    if (mistake.equals("silent")) {
                        return;
                    }
                    throw new DeviceException(DeviceException.Reason.IO, "It failed.", "Try again.");
                }
                int piece = mistake.equals("splits") ? 4096 : frame.length;
                for (int start = 0; start < frame.length; start += piece) {
                    byte[] burst = mistake.equals("keeps")
                            ? frame
                            : Arrays.copyOfRange(frame, start, Math.min(frame.length, start + piece));
                    SENT.add(wire -> {
                        wire.receive(burst, real, stretch);
                        wire.idle(Duration.ofMillis(1));
                    });
                }
            }

            @Override
            public void pause(long nanos) {
                switch (mistake) {
                    case "queues" -> SENT.add(wire -> wire.idle(Duration.ofNanos(nanos)));
                    case "hasty" -> SENT.add(wire -> wire.idle(Duration.ofNanos(nanos * 9 / 10)));
                    default -> Link.super.pause(nanos);
                }
            }

            @Override
            public void close() {}
        };
    }
}
