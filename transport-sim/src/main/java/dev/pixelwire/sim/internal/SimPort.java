package dev.pixelwire.sim.internal;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.sim.internal.window.WindowOption;
import dev.pixelwire.sim.internal.window.WireTime;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A port onto a given chain, or onto one made to match the first strip opened on it. */
public final class SimPort implements Port {
    private final Optional<Path> vcd;
    private final Optional<WindowOption> window;
    private final WireTime wire = new WireTime();
    private final Consumer<Plan> onOpen;
    private volatile @Nullable VirtualChain chain;

    SimPort(Optional<Path> vcd, Optional<WindowOption> window) {
        this.window = window;
        this.vcd = vcd;
        onOpen = plan -> {};
    }

    public SimPort(VirtualChain chain, Consumer<Plan> onOpen) {
        vcd = Optional.empty();
        window = Optional.empty();
        this.onOpen = onOpen;
        this.chain = chain;
    }

    public VirtualChain chain() {
        return requireNonNull(chain, "The port has not been opened.");
    }

    public WireTime wire() {
        return wire;
    }

    @Override
    public Capabilities capabilities(Signal signal) {
        return Pretence.capabilities(signal);
    }

    @Override
    public Optional<String> exclusiveDevice() {
        return vcd.map(file -> "The recording " + file.toAbsolutePath().normalize());
    }

    @Override
    public List<Finding> probe(Plan plan) {
        // Opening would empty the recording.
        return List.of(Finding.ok("Device", "sim: needs no hardware"));
    }

    @Override
    public Link open(Plan plan) {
        if (chain == null) {
            chain = VirtualChain.wiredFor(plan);
        }
        onOpen.accept(plan);
        VirtualChain target = chain();
        Optional<VcdWriter> recording =
                vcd.map(file -> new VcdWriter(file, plan.chip().signal(), plan.rate()));
        Runnable releaseWindow;
        try {
            releaseWindow = window.isPresent() ? window.get().open(plan, target, wire) : () -> {};
        } catch (RuntimeException failure) {
            recording.ifPresent(VcdWriter::close);
            throw failure;
        }
        return new Link() {
            @Override
            public void write(byte[] frame) {
                wire.spend(Math.round(plan.rate().nanos(8L * frame.length)), () -> {
                    recording.ifPresent(writer -> writer.samples(frame));
                    target.receive(frame, plan.rate());
                });
            }

            @Override
            public void pause(long nanos) {
                recording.ifPresent(writer -> writer.pause(nanos));
                wire.spend(nanos, () -> target.idle(Duration.ofNanos(nanos)));
            }

            @Override
            public void close() {
                releaseWindow.run();
                recording.ifPresent(VcdWriter::close);
            }
        };
    }

    @Override
    public String toString() {
        return "sim:";
    }
}
