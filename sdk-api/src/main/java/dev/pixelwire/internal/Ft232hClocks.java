package dev.pixelwire.internal;

import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.List;

/** The rates of an FT232H, for the real cable and for what pretends to be one. */
public final class Ft232hClocks {
    public static final long TWO_PHASE_HZ = 30_000_000;
    public static final long THREE_PHASE_HZ = 20_000_000;

    private static final List<SampleRate> TWO_PHASE = SampleRate.dividing(TWO_PHASE_HZ, 1, 65_536, 1);
    private static final List<SampleRate> BOTH = withThreePhase();

    private Ft232hClocks() {}

    public static List<SampleRate> rates(Signal signal) {
        return signal instanceof SingleWire ? BOTH : TWO_PHASE;
    }

    /** Slower three-phase rates add nothing that a single-wire part could use. */
    private static List<SampleRate> withThreePhase() {
        List<SampleRate> rates = new ArrayList<>(TWO_PHASE);
        rates.addAll(SampleRate.dividing(THREE_PHASE_HZ, 1, 256, 1));
        return List.copyOf(rates);
    }
}
