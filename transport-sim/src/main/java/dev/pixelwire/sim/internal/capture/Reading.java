package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.Verdict;
import dev.pixelwire.sim.internal.Chips;
import dev.pixelwire.sim.internal.FrameSizes;
import dev.pixelwire.sim.internal.Resolution;
import dev.pixelwire.sim.internal.RestDecoder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** One part's reading of a recording: the chips, frames and pulses that every kind of signal has, and their verdict. */
final class Reading {
    /** A pulse that is nearer than this to the edge of its window would ask for a rate that no cheap analyser has. */
    private static final double LEAST_MARGIN_NANOS = 10;

    /** Says that a burst is longer than any strip. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    final ChipProfile chip;
    final Resolution resolution;
    final FrameSizes sizes;
    final FrameLog log;
    final Chips chips;
    final int length;
    private final int mostBits;
    private final boolean hasShortResets;
    private final Map<Kind, Span> spans = new EnumMap<>(Kind.class);
    private final Map<Kind, Window> windows = new EnumMap<>(Kind.class);
    private boolean openAtStart;
    private double burstStartNanos;
    long guessedBits;

    Reading(ChipProfile chip, Resolution resolution, Lengths lengths, Consumer<Findings.Frame> listener) {
        this.chip = chip;
        this.resolution = resolution;
        sizes = new FrameSizes(chip);
        length = lengths.usual();
        hasShortResets = lengths.hasShortResets();
        mostBits = sizes.bits(Strip.MAX_LENGTH);
        log = new FrameLog(sizes, length, listener);
        chips = new Chips(chip, lengths.longest(), chip.format().channels());
    }

    /** Returns the length at which a decoder is to expect a reset; one that it never reaches if that is unknown. */
    int expectedLength() {
        return length == 0 ? Strip.MAX_LENGTH : length;
    }

    /** Returns where to put the times of one kind of pulse. */
    Span span(Kind kind, Window window) {
        windows.put(kind, window);
        return spans.computeIfAbsent(kind, unused -> new Span());
    }

    void begin(Rest before) {
        openAtStart = before != Rest.LATCH;
    }

    /** Takes the start of each bit, and how many the burst had before it. */
    void bit(int index, double atNanos) {
        if (index == 0) {
            burstStartNanos = atNanos;
        } else if (index >= mostBits) {
            throw new TooLong();
        }
    }

    /** Returns whether {@link #bit} has nothing to do for this one. */
    boolean isInnerBit(int index) {
        return index > 0 && index < mostBits;
    }

    /** Returns whether a gap must be the end of the frame in which the recording began. */
    boolean endsCutFrameAtGap() {
        return openAtStart && hasShortResets;
    }

    /** Judges the rest between two frames, of which the first had this many bits. */
    void reset(Span resets, Window window, int bits, double atNanos, double nanos) {
        resets.add(nanos);
        if (!resolution.allows(window, nanos)) {
            log.fault(
                    atNanos,
                    bits,
                    Cause.SHORT_RESET,
                    () -> "a short reset of " + Times.of(nanos) + ", where the part needs over "
                            + Times.of((double) window.minNanos()) + ", so the next frame may be lost");
        }
    }

    /** Ends the burst in a decoder, and latches it unless the recording's start or end has cut it. */
    void endBurst(RestDecoder decoder, double endNanos, boolean openAtEnd) {
        int bits = decoder.bitCount();
        if (bits == 0 || ((openAtStart || openAtEnd) && bits != log.usualBits())) {
            decoder.dropFrame();
            log.cut(openAtStart);
        } else if (!sizes.isWhole(bits)) {
            decoder.dropFrame();
            log.burst(burstStartNanos, endNanos, bits, List.of());
        } else if (decoder.latchFrame()) {
            log.burst(burstStartNanos, endNanos, bits, colours(chips, sizes.mostPixelsIn(bits)));
        }
        openAtStart = false;
    }

    double burstStartNanos() {
        return burstStartNanos;
    }

    static List<Pixel> colours(Chips chips, int count) {
        Pixel[] pixels = new Pixel[count];
        for (int i = 0; i < count; i++) {
            pixels[i] = chips.duty(i);
        }
        return List.of(pixels);
    }

    private List<String> warnings(Wires wires) {
        List<String> warnings = new ArrayList<>();
        if (guessedBits > 0) {
            warnings.add("colours may be wrong: at this sample rate " + guessedBits
                    + (guessedBits == 1 ? " bit" : " bits") + " could be 0 or 1");
        }
        if (wires.data().edges == 0) {
            warnings.add("the data line '" + wires.data().name + "' never changes; check its probe, and that the part"
                    + " has a clock");
        }
        // No pause latches a part whose frames are marked.
        if (!(chip.signal() instanceof TwoWire clocked && clocked.survivesPauses())) {
            log.rhythm.warning().ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    /**
     * Sums up.
     *
     * @param missesPulses whether edges may have fallen between samples, so that no fault is certain
     * @param leastHz a rate that the signal needs whatever its margins; 0 if the recording has it
     */
    Findings findings(Wires wires, boolean inverted, boolean missesPulses, double leastHz) {
        List<Findings.Pulse> pulses = new ArrayList<>();
        double neededHz = leastHz;
        for (Map.Entry<Kind, Window> entry : windows.entrySet()) {
            Window window = entry.getValue();
            Span span = span(entry.getKey(), window);
            if (span.count == 0) {
                continue;
            }
            Verdict verdict = resolution.judge(window, span.shortest, span.longest);
            if (verdict == Verdict.CANNOT_TELL && !missesPulses) {
                // A reading is up to a step from the truth, and must then be another step from the window's edge.
                double margin =
                        Math.abs(window.marginNanos(entry.getKey() == Kind.RESET ? span.shortest : span.mean()));
                neededHz = Math.max(neededHz, 2e9 / Math.max(LEAST_MARGIN_NANOS, margin));
            }
            pulses.add(new Findings.Pulse(
                    entry.getKey(), span.shortest, span.longest, window, missesPulses ? Verdict.CANNOT_TELL : verdict));
        }
        long faultCount = missesPulses ? 0 : log.faultCount();
        Findings.Frames frames = log.frames();
        boolean isCoarse = faultCount == 0 && neededHz > 0;
        Verdict unlessOutside = isCoarse || frames.whole() == 0 ? Verdict.CANNOT_TELL : Verdict.INSIDE;
        return new Findings(
                chip,
                wires.data().name,
                Optional.ofNullable(wires.clock()).map(clock -> clock.name),
                resolution.stepNanos(),
                inverted,
                frames,
                warnings(wires),
                List.copyOf(pulses),
                missesPulses ? List.of() : log.faults(),
                faultCount,
                faultCount > 0 ? Verdict.OUTSIDE : unlessOutside,
                isCoarse
                        ? OptionalLong.of(1_000_000
                                * (long) Math.ceil(Math.max(neededHz, 2e9 / resolution.stepNanos()) / 1e6 - 1e-6))
                        : OptionalLong.empty());
    }
}
