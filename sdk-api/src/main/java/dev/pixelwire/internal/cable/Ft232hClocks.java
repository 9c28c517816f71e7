package dev.pixelwire.internal.cable;

import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.List;

/** The rates of an FT232H, for the real cable and for what pretends to be one. */
public final class Ft232hClocks {
    public static final long TWO_PHASE_HZ = 30_000_000;
    public static final long THREE_PHASE_HZ = 20_000_000;

    /** Two cycles of the MPSSE's 60 MHz, at any rate. Recorded on an FT2232H's two-phase clock. */
    public static final double BYTE_STRETCH_NANOS = 2e9 / 60_000_000;

    private static final int MOST_DIVIDER = 65_536;

    /** Slower three-phase rates add nothing that a single-wire part could use. */
    private static final int MOST_THREE_PHASE_DIVIDER = 256;

    /** Leaves even a full-speed USB link a rate, so that it is the planner that explains a refusal. */
    private static final int FEWEST_DIVIDERS = 4;

    /** Made on first use, since it is long enough to slow a command's start. */
    private static final class TwoPhase {
        static final List<SampleRate> ALL = SampleRate.dividing(TWO_PHASE_HZ, 1, MOST_DIVIDER, 1);
    }

    private Ft232hClocks() {}

    public static List<SampleRate> rates(Signal signal) {
        if (!(signal instanceof SingleWire wire)) {
            return TwoPhase.ALL;
        }
        List<SampleRate> rates = new ArrayList<>(fastEnough(wire, TWO_PHASE_HZ, MOST_DIVIDER));
        rates.addAll(fastEnough(wire, THREE_PHASE_HZ, MOST_THREE_PHASE_DIVIDER));
        return rates;
    }

    /** A sample that is longer than the longest T0H cannot make a zero. */
    private static List<SampleRate> fastEnough(SingleWire wire, long baseHz, int mostDivider) {
        double slowest = Math.ceil(wire.zeroHigh().maxNanos().orElseThrow() * (baseHz / 1e9));
        return SampleRate.dividing(baseHz, 1, (int) Math.min(mostDivider, Math.max(FEWEST_DIVIDERS, slowest)), 1);
    }
}
