package dev.pixelwire.spi.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/** One spidev device on this board, not yet opened. */
public final class SpiPort implements Port {
    private final SpiSource source;
    private final Board board = Board.detect();
    private final CoreClock clock;
    private final SpiLimits limits;

    public SpiPort(SpiSource source, OptionalLong coreHz) {
        this(source, coreHz, OptionalLong.empty());
    }

    SpiPort(SpiSource source, OptionalLong coreHz, OptionalLong bufsiz) {
        coreHz.ifPresent(hz -> {
            if (hz < SpiClocks.LOWEST_CORE_HZ || hz > SpiClocks.HIGHEST_CORE_HZ) {
                throw new IllegalArgumentException("coreHz must be " + SpiClocks.LOWEST_CORE_HZ + " to "
                        + SpiClocks.HIGHEST_CORE_HZ + ", but is " + hz + ".");
            }
        });
        if (board.isBootFlash(source.device().bus())) {
            throw new ConfigurationException(
                    Reason.BAD_ADDRESS,
                    source.device() + " is the flash chip that a Pi 5 boots from, and frames could damage it.",
                    "Use spi:0.0.");
        }
        this.source = source;
        clock = CoreClock.of(board, coreHz);
        limits = new SpiLimits(source, board, bufsiz.isPresent() ? bufsiz : Spidev.bufferSetting());
    }

    @Override
    public Capabilities capabilities(Signal signal) {
        return limits.capabilities(signal, clock);
    }

    @Override
    public Optional<String> exclusiveDevice() {
        // The chip selects of one bus share its data pin, and LEDs do not look at them.
        return Optional.of("SPI bus " + source.device().bus());
    }

    @Override
    public Link open(Plan plan) {
        return link(plan);
    }

    private SpiLink link(Plan plan) {
        return new SpiLink(source, SpiClocks.baudFor(plan.rate()), limits.largestTransfer());
    }

    @Override
    public List<Finding> probe(Plan plan) {
        try (SpiLink link = link(plan)) {
            return List.of(
                    Finding.ok("Device", this + " opens " + (link.isDirect() ? "directly" : "through Pi4J")),
                    ClockProbe.run(link, plan.rate(), limits.largestTransfer()));
        }
    }

    @Override
    public List<String> wiring(Signal signal) {
        int bus = source.device().bus();
        Function<Integer, String> pin = index -> board.pins(bus)
                .map(pins -> "header pin " + pins.get(index) + ", ")
                .orElse("");
        List<String> lines = new ArrayList<>(List.of(pin.apply(0) + "SPI" + bus + " MOSI, to the strip's data input"));
        if (signal instanceof TwoWire) {
            lines.add(pin.apply(1) + "SPI" + bus + " SCLK, to the strip's clock input");
        }
        lines.add((board.isKnownPi() ? "header pin 6, or any GND," : "any GND pin") + " to the strip's ground");
        if (!board.isKnownPi()) {
            lines.add("this is not a known Raspberry Pi: see the board's manual for the pins and their voltage");
        }
        lines.add("nothing else on this bus: LEDs have no chip select, and would show the other device's data");
        return lines;
    }

    @Override
    public OptionalDouble logicVolts() {
        return board.isNoPi() ? OptionalDouble.empty() : OptionalDouble.of(3.3);
    }

    @Override
    public String toString() {
        return source.device().toString();
    }
}
