package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.transport.SampleRate;

/** A clocked chain that latches when the clock rests, like the WS2801. */
public final class PauseDecoder extends RestDecoder {
    private final TwoWire signal;
    private double latchNanos;
    private long restNanos;

    public PauseDecoder(ChipProfile chip, TwoWire signal, Chips chips, int length, Events events) {
        super(chip, chips, length, events);
        this.signal = signal;
    }

    @Override
    public void receive(byte[] samples, SampleRate rate) {
        if (bits.size() == wholeFrameBits && restNanos > 0) {
            long rest = restNanos;
            long needed = Math.round(latchNanos);
            violation(
                    Violation.Rule.RESET,
                    () -> "the pause after the frame is " + rest + " ns, but must be over " + needed + " ns");
        }
        restNanos = 0;
        latchNanos = signal.latchPause().orElseThrow().toNanos() + rate.nanos(signal.latchClocks());
        if (checkClock(signal, rate)) {
            bits.add(samples);
        }
        nowNanos += rate.nanos(8L * samples.length);
    }

    /** Takes the data line's level at one rising edge of the clock. */
    public void clock(boolean bit) {
        bits.add(bit);
    }

    @Override
    public void idle(long nanos) {
        nowNanos += nanos;
        restNanos += nanos;
        if (restNanos > latchNanos && bits.size() > 0) {
            latchFrame();
        }
    }
}
