package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.internal.cable.Ft232hClocks;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ft232hClocksTest {
    private static final List<SampleRate> TWO_PHASE = SampleRate.dividing(30_000_000, 1, 65_536, 1);

    @ParameterizedTest
    @ValueSource(longs = {10, 100, 380, 500, 20_000})
    void aSingleWirePartIsOfferedEveryRateThatCanMakeItsZeroAndFewOthers(long longestZero) {
        SingleWire signal = SingleWire.builder()
                .zero(Window.nanos(1, longestZero), Window.nanos(750, 1050))
                .one(Window.nanos(longestZero, 2 * longestZero), Window.nanos(450, 750))
                .reset(Duration.ofMillis(1))
                .build();
        List<SampleRate> usable = Stream.concat(TWO_PHASE.stream(), SampleRate.dividing(20_000_000, 1, 256, 1).stream())
                .filter(rate -> rate.nanos(1) <= longestZero)
                .toList();

        List<SampleRate> offered = Ft232hClocks.rates(signal);

        assertThat(offered).filteredOn(usable::contains).isEqualTo(usable);
        assertThat(offered).hasSizeLessThanOrEqualTo(usable.size() + 8);
        assertThat(offered).as("one for full-speed USB").anyMatch(rate -> rate.hz() < 9_700_000);
    }

    @Test
    void aTwoWirePartIsOfferedEveryTwoPhaseRate() {
        assertThat(Ft232hClocks.rates(TestChips.RGB.signal())).isEqualTo(TWO_PHASE);
    }
}
