package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.Violation.Rule;
import dev.pixelwire.sim.internal.FrameSizes;
import dev.pixelwire.sim.internal.PauseDecoder;
import dev.pixelwire.sim.internal.Resolution;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A clocked part that latches when the clock rests. */
final class PausePart extends Clocks implements Part {
    private final ChipProfile chip;
    private final Wires wires;
    private final Lengths lengths;

    PausePart(ChipProfile chip, TwoWire signal, Wires wires, Resolution resolution) {
        super(signal, resolution);
        this.chip = chip;
        this.wires = wires;
        lengths = new Lengths(new FrameSizes(chip));
    }

    @Override
    public Line counter() {
        return this;
    }

    @Override
    void start(Rest before) {
        lengths.begin(before);
    }

    @Override
    void bit(boolean value, double atNanos, double sinceNanos) {
        lengths.bit();
    }

    @Override
    void rest(Rest rest, double startNanos, double nanos) {
        lengths.rest(rest, nanos);
    }

    @Override
    void finish(Rest after, double startNanos, double nanos) {
        lengths.endBurst(after, nanos);
    }

    @Override
    public Judge judge(Consumer<Findings.Frame> listener) {
        return new PauseJudge(signal, wires, new Reading(chip, resolution, lengths, listener));
    }

    private static final class PauseJudge extends ClockedJudge {
        private final PauseDecoder decoder;

        PauseJudge(TwoWire signal, Wires wires, Reading reading) {
            super(signal, wires, reading);
            decoder = new PauseDecoder(reading.chip, signal, reading.chips, reading.expectedLength(), this);
        }

        @Override
        void start(Rest before) {
            reading.begin(before);
        }

        @Override
        void bit(boolean value, double atNanos, double sinceNanos) {
            reading.bit(decoder.bitCount(), atNanos);
            period(sinceNanos, atNanos, decoder.bitCount());
            decoder.clock(value);
        }

        @Override
        void rest(Rest rest, double startNanos, double nanos) {
            if (rest == Rest.LATCH || decoder.bitCount() == reading.log.usualBits() || reading.endsCutFrameAtGap()) {
                Window window = Window.atLeastNanos(Math.min(1_000_000_000, Math.round(latchNanos())));
                reading.reset(reading.span(Kind.RESET, window), window, decoder.bitCount(), startNanos, nanos);
                reading.endBurst(decoder, startNanos, false);
                nextFrame();
            }
        }

        @Override
        void finish(Rest after, double startNanos, double nanos) {
            reading.endBurst(decoder, startNanos, after != Rest.LATCH);
            reading.log.flush();
        }

        @Override
        public void violation(Rule rule, double atNanos, Supplier<String> detail) {
            if (rule == Rule.FIELD) {
                reading.log.fault(reading.burstStartNanos(), decoder.fieldBit(), Cause.FORMAT, detail);
            }
        }
    }
}
