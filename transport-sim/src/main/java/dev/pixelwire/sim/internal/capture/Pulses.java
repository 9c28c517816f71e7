package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.internal.Resolution;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns a single wire the right way up, and takes out its glitches, so that one spike does not shift every later bit. */
abstract class Pulses implements Line {
    /** A longer pulse may be meant for a faster part. */
    private static final double GLITCH_NANOS = 130;

    private static final int SLOT_BITS = 8;

    final SingleWire signal;
    final Resolution resolution;
    private final boolean restsHigh;
    private final double glitchHighNanos;
    private final double glitchLowNanos;
    private final double gapNanos;
    private final double resetNanos;
    private boolean isFirst = true;
    private boolean active;
    private double heldStart;
    private double heldNanos;
    private double highStart;

    /** The high that waits for its low, or NaN. */
    private double highNanos = Double.NaN;

    /** Samples give a line only a few kinds of bit, so each kind is judged once. */
    private final @Nullable KnownBit[] known = new KnownBit[1 << SLOT_BITS];

    private record KnownBit(double highNanos, double lowNanos, BooleanSupplier again) {}

    Pulses(SingleWire signal, Resolution resolution, boolean restsHigh) {
        this.signal = signal;
        this.resolution = resolution;
        this.restsHigh = restsHigh;
        glitchHighNanos = glitchUnder(signal.zeroHigh().minNanos());
        glitchLowNanos = glitchUnder(shortestLow(signal));
        resetNanos = signal.reset().toNanos() + resolution.roundingNanos();
        gapNanos = Math.max(
                Math.min(resetNanos / 4, Overview.REST_NANOS), Math.max(end(signal.zeroLow()), end(signal.oneLow())));
    }

    static long shortestLow(SingleWire signal) {
        return Math.min(signal.zeroLow().minNanos(), signal.oneLow().minNanos());
    }

    private static double end(Window window) {
        return (double) window.maxNanos().orElse(0);
    }

    private double glitchUnder(long shortestNanos) {
        return Math.min(Math.min(GLITCH_NANOS, shortestNanos / 2.0), shortestNanos - resolution.doubtNanos());
    }

    /** Returns whether the low in hand is already too long for a bit. */
    final boolean isResting() {
        return !active && heldNanos > gapNanos;
    }

    /** Takes what came before the first whole pulse. */
    abstract void start(Rest before);

    abstract void high(double startNanos, double nanos);

    abstract void low(Rest rest, double startNanos, double nanos);

    /**
     * Returns a quick way to take another bit just like the last, if it was a plain one. That returns false, having
     * done nothing, if the other is not plain in its place.
     */
    abstract @Nullable BooleanSupplier repeater(double high, double low);

    abstract void glitch(boolean isHigh, double startNanos, double nanos);

    /** Takes the low in which the recording ends, which lasts no time if it ends in a high. */
    abstract void finish(Rest after, double startNanos, double nanos);

    @Override
    public final void begin(boolean high, double startNanos, double nanos) {
        active = high != restsHigh;
        heldStart = startNanos;
        heldNanos = nanos;
    }

    @Override
    public final void run(boolean high, boolean data, double startNanos, double nanos) {
        boolean isActive = high != restsHigh;
        if (isActive != active && nanos < (isActive ? glitchHighNanos : glitchLowNanos)) {
            glitch(isActive, startNanos, nanos);
            heldNanos += nanos;
        } else {
            hold(isActive, startNanos, nanos);
        }
    }

    private void hold(boolean isActive, double startNanos, double nanos) {
        if (isActive == active) {
            heldNanos += nanos;
            return;
        }
        if (isFirst) {
            // A computed waveform starts with a frame. After a cut high, the first low tells what came before.
            isFirst = active;
            if (!active) {
                start(resolution.stepNanos() == 0 ? Rest.LATCH : restAtEnd(heldNanos));
            }
        } else if (active) {
            highStart = heldStart;
            highNanos = heldNanos;
        } else {
            endBit();
        }
        active = isActive;
        heldStart = startNanos;
        heldNanos = nanos;
    }

    private void endBit() {
        int key = (int) (highNanos * 4099 + heldNanos);
        int slot = (key * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
        KnownBit bit = known[slot];
        if (bit == null || bit.highNanos != highNanos || bit.lowNanos != heldNanos || !bit.again.getAsBoolean()) {
            takeBit(slot);
        }
        highNanos = Double.NaN;
    }

    private void takeBit(int slot) {
        Rest rest = rest(heldNanos);
        high(highStart, highNanos);
        low(rest, heldStart, heldNanos);
        BooleanSupplier again = rest == Rest.NONE ? repeater(highNanos, heldNanos) : null;
        if (again != null) {
            known[slot] = new KnownBit(highNanos, heldNanos, again);
        }
    }

    @Override
    public final void end(boolean high, boolean data, double startNanos, double nanos) {
        hold(high != restsHigh, startNanos, nanos);
        if (!Double.isNaN(highNanos)) {
            high(highStart, highNanos);
        }
        // Some exports stop at the last edge, however long the line then rested.
        Rest after = nanos == 0 ? Rest.GAP : restAtEnd(heldNanos);
        finish(active ? Rest.NONE : after, heldStart, active ? 0 : heldNanos);
    }

    /** At either end of a recording, a low of twice what a bit needs already suggests that no frame is cut. */
    private Rest restAtEnd(double nanos) {
        long bitsLow = Math.max(signal.zeroLow().minNanos(), signal.oneLow().minNanos());
        Rest rest = rest(nanos);
        return rest == Rest.NONE && nanos > 2.0 * bitsLow + resolution.doubtNanos() ? Rest.GAP : rest;
    }

    private Rest rest(double nanos) {
        if (nanos > resetNanos) {
            return Rest.LATCH;
        }
        return nanos > gapNanos ? Rest.GAP : Rest.NONE;
    }
}
