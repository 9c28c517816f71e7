package dev.pixelwire.sim.internal.capture;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.Violation.Rule;
import dev.pixelwire.sim.internal.Decoder;
import dev.pixelwire.sim.internal.PulseDecoder;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Feeds a single wire to the simulator's decoder, and finds the likely cause of what that refuses. */
final class SingleWireJudge extends Pulses implements Part.Judge, Decoder.Events {
    /** A clock has changed if this many bits in a row are off by this share. Some parts' 0 and 1 differ by a tenth. */
    private static final int CHANGED_BITS = 8;

    private static final double CHANGED_SHARE = 0.15;

    /** The first pulse of a kind in a burst that is outside its window, and how many are. */
    private static final class Misfit {
        final double atNanos;
        final int bit;
        final Supplier<String> detail;
        int count;

        Misfit(double atNanos, int bit, Supplier<String> detail) {
            this.atNanos = atNanos;
            this.bit = bit;
            this.detail = detail;
        }
    }

    private final SingleWirePart counted;
    private final Reading reading;
    private final PulseDecoder decoder;
    private final Window resetWindow;
    private final Span resets;
    private final Map<Rule, Span> spans = new EnumMap<>(Rule.class);
    private final Map<Rule, Misfit> misfits = new EnumMap<>(Rule.class);
    private final double usualPeriod;
    private double runStart;
    private double highNanos;
    private double lowNanos;
    private boolean isShortReset;
    private boolean isPlain;
    private long guessedBefore;
    private int oddBits;
    private double oddNanos;
    private double changedPeriod;

    SingleWireJudge(SingleWirePart counted, Reading reading) {
        super(counted.signal, counted.resolution, counted.wires.data().restsHigh(counted.signal.idlesHigh()));
        this.counted = counted;
        this.reading = reading;
        usualPeriod = counted.periods.mean();
        resetWindow = Window.atLeastNanos(signal.reset().toNanos());
        resets = reading.span(Kind.RESET, resetWindow);
        spans.put(Rule.T0H, reading.span(Kind.T0H, signal.zeroHigh()));
        spans.put(Rule.T0L, reading.span(Kind.T0L, signal.zeroLow()));
        spans.put(Rule.T1H, reading.span(Kind.T1H, signal.oneHigh()));
        spans.put(Rule.T1L, reading.span(Kind.T1L, signal.oneLow()));
        spans.put(Rule.PERIOD, reading.span(Kind.PERIOD, signal.period()));
        decoder = new PulseDecoder(reading.chip, signal, reading.chips, reading.expectedLength(), resolution, this);
    }

    @Override
    void start(Rest before) {
        reading.begin(before);
    }

    @Override
    void high(double startNanos, double nanos) {
        reading.bit(decoder.bitCount(), startNanos);
        runStart = startNanos;
        highNanos = nanos;
        lowNanos = 0;
        isPlain = true;
        guessedBefore = reading.guessedBits;
        decoder.hold(true, nanos);
        decoder.hold(false, 0);
    }

    @Override
    void low(Rest rest, double startNanos, double nanos) {
        runStart = startNanos;
        lowNanos = nanos;
        isShortReset = rest == Rest.GAP && reading.endsCutFrameAtGap();
        if (rest != Rest.LATCH && !isShortReset) {
            decoder.hold(false, nanos);
            decoder.hold(true, 0);
        }
        if (rest == Rest.LATCH || isShortReset) {
            reading.reset(resets, resetWindow, decoder.bitCount(), startNanos, nanos);
            endBurst(startNanos, false);
        } else {
            watchClock(highNanos + nanos);
        }
    }

    @Override
    @Nullable
    BooleanSupplier repeater(double high, double low) {
        if (!isPlain || differs(high + low, usualPeriod)) {
            return null;
        }
        boolean value = decoder.lastBit();
        long guesses = reading.guessedBits - guessedBefore;
        Span highs = requireNonNull(spans.get(value ? Rule.T1H : Rule.T0H));
        Span lows = requireNonNull(spans.get(value ? Rule.T1L : Rule.T0L));
        Span periods = requireNonNull(spans.get(Rule.PERIOD));
        return () -> {
            if (oddBits > 0 || !reading.isInnerBit(decoder.bitCount()) || !decoder.addKnownBit(value)) {
                return false;
            }
            reading.guessedBits += guesses;
            highs.add(high);
            lows.add(low);
            periods.add(high + low);
            return true;
        };
    }

    private void watchClock(double period) {
        // Noise is off too, but not steadily.
        if (differs(period, usualPeriod) && (oddBits == 0 || !differs(period, oddNanos / oddBits))) {
            oddNanos += period;
            if (++oddBits == CHANGED_BITS) {
                changedPeriod = oddNanos / oddBits;
            }
        } else {
            oddBits = 0;
            oddNanos = 0;
        }
    }

    private boolean differs(double period, double usual) {
        return Math.abs(period - usual) > CHANGED_SHARE * usual + resolution.doubtNanos();
    }

    @Override
    void glitch(boolean isHigh, double startNanos, double nanos) {
        String where = isResting() ? " while the line rests" : "";
        reading.log.fault(
                startNanos,
                decoder.bitCount(),
                Cause.GLITCH,
                () -> "a glitch: a " + (isHigh ? "spike" : "dip") + " of " + Times.of(nanos) + where
                        + ", which a chip may take for a bit");
    }

    @Override
    void finish(Rest after, double startNanos, double nanos) {
        if (after == Rest.LATCH && nanos >= resetWindow.minNanos() + resolution.stepNanos() && resets.count == 0) {
            resets.add(nanos);
        }
        endBurst(startNanos, after != Rest.LATCH);
        reading.log.flush();
    }

    private void endBurst(double endNanos, boolean openAtEnd) {
        if (changedPeriod > 0 && !misfits.isEmpty()) {
            Misfit first = misfits.values().stream()
                    .reduce((one, other) -> one.atNanos <= other.atNanos ? one : other)
                    .orElseThrow();
            double changed = changedPeriod;
            reading.log.fault(
                    first.atNanos,
                    first.bit,
                    Cause.CLOCK_CHANGED,
                    () -> "the clock changed: a bit takes " + Times.of(changed) + ", and elsewhere "
                            + Times.of(usualPeriod));
        } else {
            misfits.forEach((rule, misfit) -> reading.log.fault(
                    misfit.atNanos,
                    misfit.bit,
                    Cause.TIMING,
                    () -> rule + " of " + misfit.detail.get()
                            + (misfit.count > 1 ? ", the first of " + misfit.count + " in this frame" : "")));
        }
        misfits.clear();
        changedPeriod = 0;
        oddBits = 0;
        oddNanos = 0;
        reading.endBurst(decoder, endNanos, openAtEnd);
    }

    @Override
    public void timed(Rule rule, double nanos) {
        Span span = spans.get(rule);
        if (span != null) {
            span.add(nanos);
        }
    }

    @Override
    public void violation(Rule rule, double atNanos, Supplier<String> detail) {
        isPlain = false;
        switch (rule) {
            case RESET -> isShortReset = true;
            case FRAME -> {} // The log judges lengths, since it sees the next burst too.
            case FIELD -> reading.log.fault(reading.burstStartNanos(), decoder.fieldBit(), Cause.FORMAT, detail);
            default -> misfit(rule, detail);
        }
    }

    private void misfit(Rule rule, Supplier<String> detail) {
        double low = lowNanos;
        if (low > 3 * usualPeriod && changedPeriod == 0) {
            reading.log.fault(
                    runStart,
                    decoder.bitCount(),
                    Cause.PAUSE,
                    () -> "a pause of " + Times.of(low) + " in mid-frame: too long for a bit, and a chip may latch");
            return;
        }
        // A high is judged before its bit is added.
        int bit = decoder.bitCount() - (low > 0 ? 1 : 0);
        misfits.computeIfAbsent(rule, unused -> new Misfit(runStart, bit, detail)).count++;
    }

    /** A steady pulse reads as one of two neighbouring times, so a high two steps away belongs to the other bit. */
    @Override
    public boolean isOne(double nanos, boolean isNearerOne) {
        double apart = 1.5 * resolution.stepNanos();
        boolean hasLonger = counted.highs.longest > nanos + apart;
        boolean hasShorter = counted.highs.shortest < nanos - apart;
        if (hasLonger != hasShorter) {
            return hasShorter;
        }
        reading.guessedBits++;
        return counted.highs.longest >= signal.oneHigh().minNanos() && isNearerOne;
    }

    @Override
    public Line line() {
        return this;
    }

    @Override
    public boolean isRuledOut() {
        return reading.log.faultCount() > 0;
    }

    @Override
    public Findings findings() {
        boolean missesPulses =
                resolution.stepNanos() > signal.zeroHigh().maxNanos().orElseThrow()
                        || (counted.mayMissPulses && reading.log.hasLostCount());
        long width =
                signal.zeroHigh().maxNanos().orElseThrow() - signal.zeroHigh().minNanos();
        return reading.findings(
                counted.wires,
                counted.wires.data().restsHigh(signal.idlesHigh()) != signal.idlesHigh(),
                missesPulses,
                missesPulses || reading.guessedBits > 0 ? 4e9 / Math.max(20, width) : 0);
    }
}
