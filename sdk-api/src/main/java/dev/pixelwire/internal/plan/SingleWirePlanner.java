package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.internal.plan.PatternSearch.Highs;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Picks the best bit pattern whose frame fits the port. */
final class SingleWirePlanner {
    private static final Comparator<BitPattern> BEST_FIRST = Comparator.comparing(
                    (BitPattern pattern) -> !pattern.withinWindows())
            .thenComparing(pattern -> !pattern.gapSafe())
            .thenComparingDouble(pattern -> -pattern.health())
            .thenComparingDouble(BitPattern::bitNanos)
            .thenComparingInt(BitPattern::samples);

    private final ChipProfile chip;
    private final SingleWire signal;
    private final Capabilities port;
    private final boolean gapSafe;

    SingleWirePlanner(ChipProfile chip, SingleWire signal, Capabilities port, boolean gapSafe) {
        this.chip = chip;
        this.signal = signal;
        this.port = port;
        this.gapSafe = gapSafe;
    }

    Waveform plan(int length, FrameLimits limits) {
        if (signal.idlesHigh() && !port.canIdleHigh()) {
            throw new ConfigurationException(
                    Reason.NO_PLAN,
                    "The line to " + chip + " must idle high, but this port lets it fall between frames, and the"
                            + " chip would read that as data.",
                    "Put an inverter in the line and add invert=true to the address or, if you already have, take"
                            + " both out. Or use a transport that can idle high, such as an FTDI cable.");
        }
        PatternSearch search = new PatternSearch(signal, port.rates());
        List<BitPattern> patterns =
                search.find(windows(), highs()).stream().sorted(BEST_FIRST).toList();
        if (patterns.isEmpty()) {
            throw noPlan(search);
        }
        List<BitPattern> withMargin =
                patterns.stream().filter(pattern -> pattern.health() > 0).toList();
        int dataBytes = chip.format().frameBytes(length);
        List<BitPattern> sendable = patterns.stream()
                .filter(pattern -> frameBytes(pattern, dataBytes) <= port.maxFrameBytes())
                .toList();
        if (sendable.isEmpty()) {
            int most = limits.mostPixels(smallestFrame(patterns));
            int mostWithMargin = limits.mostPixels(smallestFrame(withMargin));
            throw limits.tooLong(
                    smallestFrame(patterns).applyAsInt(length),
                    smallestFrame(patterns),
                    mostWithMargin < most ? " (" + mostWithMargin + " with a timing margin)" : "");
        }
        BitPattern best = sendable.get(0);
        // The user can enlarge the buffer, so it is no reason to give up the margin.
        BitPattern chosen = sendable.stream()
                .filter(pattern -> frameBytes(pattern, dataBytes) <= port.bufferBytes())
                .filter(pattern -> pattern.health() > 0 || best.health() == 0)
                .findFirst()
                .orElseThrow(() -> limits.overBuffer(frameBytes(best, dataBytes)));
        List<String> warnings = new ArrayList<>();
        if (chosen.health() == 0) {
            boolean shorterHelps =
                    !withMargin.isEmpty() && smallestFrame(withMargin).applyAsInt(length) > port.maxFrameBytes();
            warnings.add("A high pulse for " + chip + " lies on the very edge of its window, with no margin. "
                    + (shorterHelps
                            ? "Up to " + limits.mostPixels(smallestFrame(withMargin))
                                    + " pixels get a plan with margin."
                            : "If colours come out wrong, use another clock or transport."));
        }
        return waveform(chosen, dataBytes, warnings);
    }

    private Highs highs() {
        if (port.pausesBetweenBytes()) {
            return Highs.BEFORE_THE_LAST_SAMPLE;
        }
        return gapSafe ? Highs.WITHIN_A_BYTE : Highs.ANYWHERE;
    }

    /** The windows to meet. A low must also stay clear of the reset, whatever else is allowed. */
    private List<Window> windows() {
        return List.of(
                signal.zeroHigh(),
                signal.oneHigh(),
                low(signal.zeroLow()),
                low(signal.oneLow()),
                gapSafe ? Window.atLeastNanos(signal.period().minNanos()) : signal.period());
    }

    private Window low(Window datasheet) {
        long reset = signal.reset().toNanos();
        long strict = Math.min(reset, datasheet.maxNanos().orElse(reset));
        return Window.nanos(datasheet.minNanos(), gapSafe ? Math.max(strict, reset / 4) : strict);
    }

    /** Adds the windows one by one, and blames the first that leaves no pattern. */
    private ConfigurationException noPlan(PatternSearch search) {
        List<Window> all = windows();
        List<Window> tried = new ArrayList<>(Collections.nCopies(all.size(), Window.atLeastNanos(0)));
        String problem = "keeps the high pulses within one byte, "
                + (port.pausesBetweenBytes()
                        ? "which this port needs as it pauses between bytes,"
                        : "as timing=gap-safe asks,");
        for (int i = 0; i < all.size(); i++) {
            tried.set(i, all.get(i));
            if (search.find(tried, Highs.ANYWHERE).isEmpty()) {
                problem = "meets " + PatternSearch.WINDOW_NAMES.get(i) + " (" + all.get(i) + ")"
                        + (i == 0
                                ? ""
                                : " together with " + String.join(", ", PatternSearch.WINDOW_NAMES.subList(0, i)));
                break;
            }
        }
        return new ConfigurationException(
                Reason.NO_PLAN, "No rate of this port " + problem + " for " + chip + ".", port.noPlanAdvice());
    }

    private IntUnaryOperator smallestFrame(List<BitPattern> patterns) {
        return length -> {
            int dataBytes = chip.format().frameBytes(length);
            return patterns.stream()
                    .mapToInt(pattern -> frameBytes(pattern, dataBytes))
                    .min()
                    .orElse(Integer.MAX_VALUE);
        };
    }

    private int resetBytes(BitPattern pattern) {
        return (PatternSearch.fewestSamples(pattern.rate(), Planner.withHeadroom(signal.reset())) - 1) / 8 + 1;
    }

    private int leadBytes(BitPattern pattern) {
        return port.needsLeadingReset() ? resetBytes(pattern) : 1;
    }

    private int frameBytes(BitPattern pattern, int dataBytes) {
        return Math.max(port.minFrameBytes(), leadBytes(pattern) + dataBytes * pattern.samples() + resetBytes(pattern));
    }

    private Waveform waveform(BitPattern pattern, int dataBytes, List<String> warnings) {
        SampleRate rate = pattern.rate();
        int samples = pattern.samples();
        int frameBytes = frameBytes(pattern, dataBytes);
        int tailSamples = 8 * (frameBytes - leadBytes(pattern) - dataBytes * samples);
        List<TimedPulse> pulses = List.of(
                TimedPulse.of(Plan.Pulse.Kind.T0H, pattern.zeroHigh(), rate, signal.zeroHigh()),
                TimedPulse.of(Plan.Pulse.Kind.T0L, samples - pattern.zeroHigh(), rate, signal.zeroLow()),
                TimedPulse.of(Plan.Pulse.Kind.T1H, pattern.oneHigh(), rate, signal.oneHigh()),
                TimedPulse.of(Plan.Pulse.Kind.T1L, samples - pattern.oneHigh(), rate, signal.oneLow()),
                TimedPulse.of(Plan.Pulse.Kind.PERIOD, samples, rate, signal.period()),
                TimedPulse.of(
                        Plan.Pulse.Kind.RESET,
                        tailSamples,
                        rate,
                        Window.atLeastNanos(signal.reset().toNanos())));
        return new Waveform(
                rate,
                samples,
                pattern.zeroHigh(),
                pattern.oneHigh(),
                signal.idlesHigh(),
                pattern.gapSafe(),
                leadBytes(pattern),
                frameBytes,
                0,
                pulses,
                warnings);
    }
}
