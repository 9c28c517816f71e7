package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.transport.SampleRate;
import java.util.Locale;

/** A single-wire chain: times every high and low against the datasheet, and latches on a reset. */
public final class PulseDecoder extends RestDecoder {
    /** The samples of a bit that met every window, and the first of the next. */
    private record KnownBit(long mask, long pattern, int samples) {
        static final KnownBit NONE = new KnownBit(0, 1, 0);

        static KnownBit of(long window, int samples) {
            long mask = Long.MIN_VALUE >> samples;
            return new KnownBit(mask, window & mask, samples);
        }

        boolean begins(long window) {
            return (window & mask) == pattern;
        }
    }

    private final SingleWire signal;
    private final Resolution resolution;
    private final double resetNanos;
    private boolean active;
    private double runNanos;
    private double lastHighNanos;
    private boolean lastBit;
    private boolean unreadable;
    private boolean faulty;

    public PulseDecoder(
            ChipProfile chip, SingleWire signal, Chips chips, int length, Resolution resolution, Events events) {
        super(chip, chips, length, events);
        this.resolution = resolution;
        this.signal = signal;
        resetNanos = signal.reset().toNanos();
    }

    @Override
    public void receive(byte[] samples, SampleRate rate) {
        SampleReader line = new SampleReader(samples, signal.idlesHigh());
        KnownBit zero = KnownBit.NONE;
        KnownBit one = KnownBit.NONE;
        double sampleNanos = rate.nanos(1);
        // Where the bit in hand began, if that was here and all of it has passed so far.
        int bitStart = -1;
        for (int start = 0, next; start < line.size(); start = next) {
            boolean level = line.isActive(start);
            next = line.endOfRun(start);
            hold(level, rate.nanos(next - start));
            if (level || next == line.size()) {
                continue;
            }
            boolean midFrame = bits.size() > 0;
            hold(true, 0);
            if (midFrame && bitStart >= 0 && !faulty && next - bitStart < SampleReader.WINDOW && line.hasWindow(next)) {
                KnownBit passed = KnownBit.of(line.window(bitStart), next - bitStart);
                zero = lastBit ? zero : passed;
                one = lastBit ? passed : one;
            }
            int skippedFrom = next;
            next = skipKnownBits(line, next, zero, one);
            nowNanos += (next - skippedFrom) * sampleNanos;
            bitStart = next;
            faulty = false;
        }
    }

    /** Takes the bits that look just like one that has passed, but not a frame's last, whose low may be a reset. */
    private int skipKnownBits(SampleReader line, int start, KnownBit zero, KnownBit one) {
        int position = start;
        while (line.hasWindow(position) && bits.size() + 1 != wholeFrameBits) {
            long window = line.window(position);
            boolean isOne = one.begins(window);
            if (!isOne && !zero.begins(window)) {
                break;
            }
            bits.add(isOne);
            position += isOne ? one.samples() : zero.samples();
        }
        return position;
    }

    /** Does the same for one bit that begins now, and returns whether it has. */
    public boolean addKnownBit(boolean bit) {
        boolean isTaken = bits.size() + 1 != wholeFrameBits;
        if (isTaken) {
            bits.add(bit);
        }
        return isTaken;
    }

    public boolean lastBit() {
        return lastBit;
    }

    @Override
    public void idle(long nanos) {
        if (nanos > 0) {
            hold(false, (double) nanos);
        }
    }

    /** Takes a stretch of one level. A pulse is judged when the other level follows, if only for no time. */
    public void hold(boolean level, double nanos) {
        if (level != active) {
            if (active) {
                endHigh();
            } else if (bits.size() > 0) {
                endLow();
            }
            active = level;
            runNanos = 0;
        }
        runNanos += nanos;
        nowNanos += nanos;
        if (!active && bits.size() > 0 && runNanos > resetNanos + resolution.roundingNanos()) {
            if (unreadable) {
                dropFrame();
            } else {
                latchFrame();
            }
        }
    }

    @Override
    public void dropFrame() {
        super.dropFrame();
        unreadable = false;
    }

    private void endHigh() {
        lastHighNanos = runNanos;
        double asOne = signal.oneHigh().marginNanos(runNanos);
        double asZero = signal.zeroHigh().marginNanos(runNanos);
        lastBit = asOne > asZero;
        if (Math.min(asOne, asZero) > resolution.roundingNanos() - resolution.stepNanos()) {
            lastBit = events.isOne(runNanos, lastBit);
        }
        unreadable |= !check(
                lastBit ? Violation.Rule.T1H : Violation.Rule.T0H,
                runNanos,
                lastBit ? signal.oneHigh() : signal.zeroHigh());
        bits.add(lastBit);
    }

    private void endLow() {
        double low = runNanos;
        Window window = lastBit ? signal.oneLow() : signal.zeroLow();
        // After a whole frame, a low that is too long for a bit can only have been meant as a reset.
        long longestBit = Math.min(
                window.maxNanos().orElse(Long.MAX_VALUE),
                signal.period().maxNanos().orElse(Long.MAX_VALUE));
        if (bits.size() == wholeFrameBits
                && low > Math.min((double) longestBit, resetNanos / 4) + resolution.doubtNanos()) {
            faulty = true;
            violation(
                    Violation.Rule.RESET,
                    () -> String.format(
                            Locale.ROOT,
                            "the low after the frame is %.0f ns, but must be over %.0f ns",
                            low,
                            resetNanos));
        } else if (check(lastBit ? Violation.Rule.T1L : Violation.Rule.T0L, low, window)) {
            check(Violation.Rule.PERIOD, lastHighNanos + low, signal.period());
        }
    }

    private boolean check(Violation.Rule rule, double nanos, Window window) {
        events.timed(rule, nanos);
        boolean inside = resolution.allows(window, nanos);
        if (!inside) {
            faulty = true;
            violation(rule, () -> String.format(Locale.ROOT, "%.1f ns is outside %s", nanos, window));
        }
        return inside;
    }
}
