package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.internal.Decoder;

/** Judges the clock of a two-wire part. */
abstract class ClockedJudge extends Clocks implements Part.Judge, Decoder.Events {
    final Reading reading;
    private final Wires wires;
    private final Window periodWindow;
    private final Span periods;
    private boolean wasTooFast;

    ClockedJudge(TwoWire signal, Wires wires, Reading reading) {
        super(signal, reading.resolution);
        this.wires = wires;
        this.reading = reading;
        periodWindow = Window.atLeastNanos(1_000_000_000 / signal.maxHz());
        periods = reading.span(Kind.PERIOD, periodWindow);
    }

    /** Takes a period, and reports the first in each frame that is too short. */
    final void period(double nanos, double atNanos, int bit) {
        if (nanos == 0) {
            return;
        }
        double usual = periods.mean();
        periods.add(nanos);
        if (!wasTooFast && !resolution.allows(periodWindow, nanos)) {
            wasTooFast = true;
            boolean isSudden = resolution.allows(periodWindow, usual);
            reading.log.fault(
                    atNanos,
                    bit,
                    isSudden ? Cause.CLOCK_CHANGED : Cause.TIMING,
                    () -> (isSudden ? "the clock changed or has a glitch" : "the clock is too fast") + ": a period of "
                            + Times.of(nanos) + ", where the part needs " + periodWindow);
        }
    }

    final void nextFrame() {
        wasTooFast = false;
    }

    @Override
    public final Line line() {
        return this;
    }

    @Override
    public final boolean isRuledOut() {
        return reading.log.faultCount() > 0;
    }

    @Override
    public final Findings findings() {
        // A clock of any speed reads as two samples a period or more.
        boolean mayBeFaster = periods.shortest < 2.5 * resolution.stepNanos();
        boolean isTooFast = periods.count > 0 && !resolution.allows(periodWindow, periods.shortest);
        boolean missesClocks = isBarelySeen && !isTooFast && hasLostCount();
        return reading.findings(
                wires, false, missesClocks, mayBeFaster || missesClocks ? 4e9 / resolution.stepNanos() : 0);
    }

    /** Returns whether the bits add up badly, as they do when samples miss clocks. */
    boolean hasLostCount() {
        return reading.log.hasLostCount();
    }
}
