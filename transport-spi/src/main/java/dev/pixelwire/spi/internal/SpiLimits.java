package dev.pixelwire.spi.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.util.List;
import java.util.OptionalLong;

/** What a bus of a board can produce, put in the planner's terms. */
record SpiLimits(SpiSource source, Board board, OptionalLong bufferSetting) {
    /** A shorter transfer goes without DMA, and then idles for a clock after every byte. */
    private static final int DMA_THRESHOLD = 96;

    /** A sample must fit in the high of a 0, so most single-wire parts need not be offered the many slower rates. */
    private static final long USUAL_SLOWEST_HZ = 200_000;

    Capabilities capabilities(Signal signal, CoreClock clock) {
        if (signal instanceof SingleWire && board.isAuxiliary(bus())) {
            throw new ConfigurationException(
                    Reason.NO_PLAN,
                    source.device() + " is an auxiliary SPI bus. It has no DMA and pauses between bytes, so it cannot"
                            + " drive a single-wire part.",
                    "Use spi:0.0.");
        }
        Capabilities.Builder builder = builder(signal, clock, board.largestTransfer());
        clock.fallback().ifPresent(bolder -> builder.fallback(capabilities(signal, bolder)));
        if (signal instanceof SingleWire && board.largestTransfer() > Board.BCM2835_TRANSFER) {
            // The planner gives up its margin only for a hard limit. A strip that runs without margin on an older Pi
            // runs here too with the same buffer; if not even that fits, the refusal is for the real limit.
            builder.fallback(builder(signal, clock, Board.BCM2835_TRANSFER)
                    .warning("This board can send longer frames, so a larger spidev.bufsiz allows a better plan.")
                    .fallback(builder(signal, clock, board.largestTransfer()).build())
                    .build());
        }
        return builder.build();
    }

    private Capabilities.Builder builder(Signal signal, CoreClock clock, int largestFrame) {
        Capabilities.Builder builder =
                Capabilities.builder(rates(signal, clock)).noPlanAdvice(noPlanAdvice(clock));
        if (!signal.survivesPauses()) {
            builder.maxFrameBytes(largestFrame).bufferBytes(bufferBytes(), this::bufferCure);
            if (board.pausesBetweenBytes(bus()) || board.isAuxiliary(bus())) {
                builder.warning(source.device() + " has no DMA: it pauses between bytes, and a late interrupt can latch"
                        + " the chain in mid-frame. If the strip flickers, use spi:0.0.");
            }
        }
        if (signal instanceof SingleWire) {
            // MOSI can be high before a transfer, which the first chip would take for the top bit of green.
            builder.needsLeadingReset(true)
                    .minFrameBytes(DMA_THRESHOLD)
                    .pausesBetweenBytes(board.pausesBetweenBytes(bus()));
            clock.risk().ifPresent(risk -> builder.warning(risk.problem() + " " + risk.cure()));
        }
        if (!source.provider().equals(SpiSource.PROVIDER)) {
            builder.warning("The Spi comes from Pi4J's " + source.provider() + " provider, whose real clock may not be"
                    + " the planned one. Create it with " + SpiSource.PROVIDER + ".");
        }
        return builder;
    }

    private List<SampleRate> rates(Signal signal, CoreClock clock) {
        List<SampleRate> rates = source.fixedBaud().isPresent()
                ? List.of(fixedRate(clock))
                : SpiClocks.all(clock.candidatesHz(), slowestHz(signal));
        return signal instanceof SingleWire && clock.idleHz().isPresent()
                ? rates.stream()
                        .map(rate -> SpiClocks.fallingTo(clock.idleHz().getAsLong(), rate, clock.candidatesHz()))
                        .toList()
                : rates;
    }

    private static long slowestHz(Signal signal) {
        return signal instanceof SingleWire wire && wire.zeroHigh().maxNanos().orElseThrow() < 1e9 / USUAL_SLOWEST_HZ
                ? USUAL_SLOWEST_HZ
                : 1;
    }

    private SampleRate fixedRate(CoreClock clock) {
        int baud = source.fixedBaud().orElseThrow();
        return SpiClocks.resulting(clock.candidatesHz(), baud)
                .orElseThrow(() -> new ConfigurationException(
                        Reason.NO_PLAN,
                        "A baud rate of " + baud + " is too low for the controller.",
                        noPlanAdvice(clock)));
    }

    private String noPlanAdvice(CoreClock clock) {
        String pauses = board.pausesBetweenBytes(bus())
                ? source.device() + " has no DMA, so a single-wire plan must be gap-safe: use spi:0.0, or try "
                        + source.device() + "?timing=gap-safe. "
                : "";
        if (source.fixedBaud().isPresent()) {
            return pauses + "The Spi's baud rate is " + source.fixedBaud().getAsInt() + ". Create it with"
                    + " PiSpi.baudFor(builder.plan(\"" + source.device() + "\")), or hand in the Context instead.";
        }
        if (clock.candidatesHz().size() > 1) {
            return pauses + "The base clock may be " + clock + ", and no one setting suits them all. Give it in the"
                    + " address, as in " + source.device() + "?core-hz=500000000.";
        }
        return pauses.isEmpty()
                ? "The base clock is taken to be " + clock + "; core-hz gives another. "
                        + new Cures(board).changeClock()
                : pauses.strip();
    }

    private int bus() {
        return source.device().bus();
    }

    private int bufferBytes() {
        return Spidev.usableBytes(bufferSetting.orElse(Spidev.DEFAULT_BUFFER));
    }

    private String bufferCure(int frameBytes) {
        return new Cures(board).enlargeBuffer(frameBytes)
                + (bufferSetting.isPresent()
                        ? ""
                        : " (spidev is not loaded here, so its default size was assumed; the address option bufsiz=N gives another.)");
    }

    int largestTransfer() {
        return Math.max(1, Math.min(board.largestTransfer(), bufferBytes()));
    }
}
