package dev.pixelwire.inolux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.Channel;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that any address takes, for a strip that is nearly a known one. */
class AddressOptionsTest {
    @Test
    void orderOverridesTheBuilders() {
        Plan plan = Strip.builder("pi556", 1).channelOrder("BGR").plan("null:?order=rgb");
        assertThat(plan.channelOrder()).containsExactly(Channel.RED, Channel.GREEN, Channel.BLUE);
    }

    @Test
    void aResetCanBeLongerOrWithAWarningShorter() {
        Plan longer = Strip.builder("pi556", 1).plan("null:?reset-us=300");
        assertThat(longer.pulse(Plan.Pulse.Kind.RESET).nanos()).isBetween(300_000.0, 340_000.0);
        assertThat(longer.warnings()).isEmpty();

        Plan shorter = Strip.builder("pi556", 1).plan("null:?reset-us=50");
        assertThat(shorter.pulse(Plan.Pulse.Kind.RESET).nanos()).isBetween(50_000.0, 60_000.0);
        assertThat(shorter.warnings()).singleElement().asString().contains("under the 80");
    }

    @Test
    void anInverterTurnsThePortsLineOverAndKeepsTheChipsOptions(@TempDir Path directory) throws IOException {
        Path wave = directory.resolve("wave.vcd");
        try (Strip strip = Strip.builder("pi13", 1).option("gain", "4").open("sim:?invert=true&vcd=" + wave)) {
            strip.fill(Pixel.RED);
            strip.show();

            assertThat(strip.plan().hasInverter()).isTrue();
            assertThat(VirtualChain.of(strip).pixel(0)).isEqualTo(Pixel.RED);
            assertThat(VirtualChain.of(strip).milliamps(0, Channel.RED)).isEqualTo(2.0);
        }
        assertThat(Files.readAllLines(wave))
                .filteredOn(line -> line.matches("[01]!"))
                .startsWith("1!", "0!")
                .endsWith("1!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pi556 | order=RGBW      | letters GRB
            pi556 | invert=1        | true or false
            pi556 | reset-us=0      | 1 to 500000
            pi556 | reset=80        | Did you mean reset-us?
            pc20  | invert=true     | two-wire
            pc20  | reset-us=80     | two-wire
            """)
    void whatCannotApplyIsRefused(String chip, String option, String message) {
        assertThatThrownBy(() -> Strip.open(chip, 1, "null:?" + option))
                .hasFieldOrPropertyWithValue("reason", Reason.BAD_OPTION)
                .hasMessageContaining(message);
    }
}
