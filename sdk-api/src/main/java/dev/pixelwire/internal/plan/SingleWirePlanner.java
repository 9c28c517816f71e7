package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.internal.plan.BitGrid.Highs;
import dev.pixelwire.transport.Capabilities;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the best bit pattern whose frame fits the port. */
final class SingleWirePlanner {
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
        List<BitPattern> patterns = patterns();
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
        // The user can enlarge the buffer, so it is no reason to give up the margin or a window.
        BitPattern chosen = sendable.stream()
                .filter(pattern -> frameBytes(pattern, dataBytes) <= port.bufferBytes())
                .filter(pattern -> pattern.health() > 0 || best.health() == 0)
                .filter(pattern -> gapSafe || pattern.withinWindows() || !best.withinWindows())
                .findFirst()
                .orElseThrow(() -> limits.overBuffer(frameBytes(best, dataBytes)));
        List<String> warnings = new ArrayList<>();
        if (port.byteStretchNanos() > 0 && !chosen.withinWindows()) {
            warnings.add(overrunWarning(chosen));
        }
        if (gapSafe && !chosen.gapSafe()) {
            warnings.add("No plan for " + chip + " keeps its highs off the last sample of a byte, which this port holds"
                    + " through a pause. If colours come out wrong, use another transport.");
        }
        if (chosen.health() == 0 && chosen.keepsHighs()) {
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

    /**
     * Returns the patterns, best first. Whether there is a plan at all is decided on an even clock. If the port
     * stretches its bytes, those whose highs survive that come before the even clock's.
     */
    private List<BitPattern> patterns() {
        PatternSearch search = new PatternSearch(signal, port.rates(), 0);
        List<BitPattern> even = ranked(search.find(windows(gapSafe), highs()));
        if (even.isEmpty()) {
            throw noPlan(search);
        }
        double stretch = port.byteStretchNanos();
        if (stretch == 0) {
            return even;
        }
        List<BitPattern> surviving =
                ranked(new PatternSearch(signal, port.rates(), stretch).find(windows(true), highs()));
        return Stream.concat(surviving.stream(), even.stream().map(pattern -> pattern.stretched(signal, stretch)))
                .toList();
    }

    private List<BitPattern> ranked(List<BitPattern> patterns) {
        return patterns.stream()
                .sorted(Comparator.comparing((BitPattern pattern) -> gapSafe && !pattern.gapSafe())
                        .thenComparing(pattern -> !pattern.withinWindows())
                        .thenComparingDouble(pattern -> pattern.grid().stretchNanos() > 0 ? pattern.overrunNanos() : 0)
                        .thenComparing(pattern -> !pattern.highsWithinAByte())
                        .thenComparingDouble(pattern -> -pattern.health())
                        .thenComparing(pattern -> !pattern.gapSafe())
                        .thenComparingDouble(BitPattern::bitNanos)
                        .thenComparingInt(BitPattern::samples))
                .toList();
    }

    private String overrunWarning(BitPattern pattern) {
        String overruns = pattern.pulses().stream()
                .filter(pulse -> pulse.overrunNanos() > 0)
                .map(pulse -> String.format(Locale.ROOT, "%s by up to %.1f ns", pulse.kind(), pulse.overrunNanos()))
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "This port holds the last sample of each byte up to %.1f ns longer, and no %splan then keeps every"
                        + " window of %s. %s: %s. If colours come out wrong, use a transport with an even clock.",
                port.byteStretchNanos(),
                gapSafe ? "gap-safe " : "",
                chip,
                pattern.keepsHighs()
                        ? "The highs, which carry the data, are inside; the lows run over"
                        : "Even the highs, which carry the data, run over",
                overruns);
    }

    private Highs highs() {
        if (port.pausesBetweenBytes()) {
            return Highs.BEFORE_THE_LAST_SAMPLE;
        }
        return gapSafe ? Highs.WITHIN_A_BYTE : Highs.ANYWHERE;
    }

    /** The windows to meet. A low must also stay clear of the reset, whatever else is allowed. */
    private List<Window> windows(boolean lowsMayRunOver) {
        return List.of(
                signal.zeroHigh(),
                signal.oneHigh(),
                low(signal.zeroLow(), lowsMayRunOver),
                low(signal.oneLow(), lowsMayRunOver),
                lowsMayRunOver ? Window.atLeastNanos(signal.period().minNanos()) : signal.period());
    }

    private Window low(Window datasheet, boolean mayRunOver) {
        long reset = signal.reset().toNanos();
        long strict = Math.min(reset, datasheet.maxNanos().orElse(reset));
        return Window.nanos(datasheet.minNanos(), mayRunOver ? Math.max(strict, reset / 4) : strict);
    }

    /** Adds the windows one by one, and blames the first that leaves no pattern. */
    private ConfigurationException noPlan(PatternSearch search) {
        List<Window> all = windows(gapSafe);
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
        return (PatternSearch.fewestSamples(pattern.grid().rate(), Planner.withHeadroom(signal.reset())) - 1) / 8 + 1;
    }

    private int leadBytes(BitPattern pattern) {
        return port.needsLeadingReset() ? resetBytes(pattern) : 1;
    }

    private int frameBytes(BitPattern pattern, int dataBytes) {
        return Math.max(port.minFrameBytes(), leadBytes(pattern) + dataBytes * pattern.samples() + resetBytes(pattern));
    }

    private Waveform waveform(BitPattern pattern, int dataBytes, List<String> warnings) {
        int samples = pattern.samples();
        int frameBytes = frameBytes(pattern, dataBytes);
        int tailSamples = 8 * (frameBytes - leadBytes(pattern) - dataBytes * samples);
        Window reset = Window.atLeastNanos(signal.reset().toNanos());
        List<TimedPulse> pulses = new ArrayList<>(pattern.pulses());
        pulses.add(pattern.grid().pulse(Plan.Pulse.Kind.RESET, 0, tailSamples, reset));
        return new Waveform(
                pattern.grid().rate(),
                port.byteStretchNanos(),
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
