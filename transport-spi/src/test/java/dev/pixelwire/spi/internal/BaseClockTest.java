package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.SampleRate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseClockTest {
    @TempDir
    Path root;

    private StandIn spidev;
    private FakePi pi;

    @BeforeEach
    void boot() {
        spidev = StandIn.spidev(root);
        pi = FakePi.at(root, 500);
    }

    /** The last column is the clock that the warning says to pin, if there is a warning. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model-b-plus     | 2835 | ''                                                   | 250 MHz        |
            model-zero-w     | 2835 | ''                                                   | 400 MHz        | 400
            model-zero-2-w   | 2837 | '[pi02];core_freq=250'                               | 250 MHz        |
            3-model-b        | 2837 | enable_uart=1                                        | 250 or 400 MHz | 400
            3-model-b        | 2837 | enable_uart=1;core_freq=250                          | 250 MHz        |
            3-model-b        | 2837 | gpu_freq=300;force_turbo=1                           | 300 MHz        |
            4-model-b        | 2711 | '#core_freq_min=500'                                 | 500 MHz        | 500
            4-model-b        | 2711 | hdmi_enable_4kp60=1;core_freq_min=500                | 550 MHz        | 550
            4-model-b        | 2711 | '[pi3];core_freq=250;[cm4];core_freq=300;[pi4];core_freq_min=500' | 500 MHz |
            4-model-b        | 2711 | '[none];core_freq=250;[all];include more.txt'        | 360 MHz        |
            4-model-b        | 2711 | '[HDMI:1];core_freq=550'                             | 200 or 250 or 400 or 500 or 550 MHz | 500
            4-model-b        | 2711 | '[HDMI:1];core_freq=550;[all];core_freq=500;core_freq_min=500' | 500 MHz |
            4-model-b        | 2711 | '[HDMI:1];hdmi_enable_4kp60=1;[all];core_freq=500;core_freq_min=500' | 500 MHz |
            4-model-b        | 2711 | core_freq_fixed=1                                    | 500 MHz        |
            4-model-b        | 2711 | core_freq_fixed=0                                    | 500 MHz        | 500
            4-model-b        | 2711 | core_freq_fixed=1;core_freq=400                      | 400 MHz        |
            4-model-b        | 2711 | '[pi3];core_freq_fixed=1'                            | 500 MHz        | 500
            model-zero-2-w   | 2837 | core_freq_fixed=1                                    | 400 MHz        |
            3-model-b        | 2837 | enable_uart=1;core_freq_fixed=1                      | 250 or 400 MHz |
            5-model-b        | 2712 | core_freq=910                                        | 200 MHz        |
            """)
    void followsTheBoardAndItsConfig(String model, String soc, String config, String clock, Integer toPin) {
        pi.board(model, soc)
                .config(config.replace(";", "\r\n"))
                .write("boot/firmware/more.txt", "\uFEFFcore_freq = 360\n core_freq_min=360 # pinned");
        assertThat(CoreClock.of(Board.detect(), OptionalLong.empty())).hasToString(clock);
        List<String> warnings = Strip.builder("pi556", 1).plan("spi:0.0").warnings();
        if (toPin == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings)
                    .singleElement()
                    .asString()
                    .contains("core_freq=" + toPin, "core_freq_min=" + toPin, "/boot/firmware/config.txt");
        }
        assertThat(Strip.builder("pc20", 1).plan("spi:0.0").warnings())
                .as("a clocked part does not mind")
                .isEmpty();
    }

    private void hideConfig(int megahertz) throws IOException {
        FakePi.at(root, megahertz);
        Files.delete(root.resolve("boot/firmware/config.txt"));
    }

    private static void assertSaysWhatIsUnknown(Plan plan, String assumption) {
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains("cannot be read", assumption, "core-hz")
                .doesNotContain("not pinned", "/boot/");
    }

    @ParameterizedTest
    @CsvSource({"400,250", "400,400", "500,200", "500,250", "500,400", "500,500", "500,550"})
    void withoutConfigAPlanHoldsAtEachClockOfTheBoard(int usual, int real) throws IOException {
        hideConfig(usual);
        spidev.set("SPIDEV_BASE_HZ", real * 1_000_000);
        Strip strip = Strip.open("pi556", 3, "spi:0.0");
        assertSaysWhatIsUnknown(strip.plan(), "each clock");
        Shows.assertDrives(strip, Datasheet.PI556, spidev);
    }

    @Test
    void withoutConfigAPlanThatSurvivesIdlingNeedsNoWarning() throws IOException {
        hideConfig(400);
        spidev.set("SPIDEV_BASE_HZ", 400_000_000);
        try (Strip strip = Strip.open("pi20", 3, "spi:0.0?timing=gap-safe")) {
            assertThat(strip.plan().warnings()).isEmpty();
            strip.fill(Pixel.GREEN);
            strip.show();
            Burst burst = spidev.take().get(0);
            long one = burst.runs().get(1) * burst.divider() * 1_000_000_000L;
            long zero = burst.runs().get(1 + 2 * 8) * burst.divider() * 1_000_000_000L;
            assertThat(List.of(400_000_000L, 250_000_000L))
                    .allMatch(hz -> Datasheet.PI20.allows("T1H", one, hz) && Datasheet.PI20.allows("T0H", zero, hz));
        }
    }

    @Test
    void withoutConfigANarrowPartStillRunsAtTheUsualClock() throws IOException {
        hideConfig(500);
        pi.write(
                "boot/config.txt",
                "DO NOT EDIT\n\nThe file you are looking for has moved to /boot/firmware/config.txt");
        Strip strip = Strip.open("pi13", 3, "spi:0.0");
        assertSaysWhatIsUnknown(strip.plan(), "500 MHz is assumed");
        Shows.assertDrives(strip, Datasheet.PI13, spidev);
        assertThat(Strip.builder("pi13", 3).plan("spi:0.0?core-hz=400000000").warnings())
                .isEmpty();
        assertThat(new SpiTransport().diagnose())
                .filteredOn(finding -> finding.level() == Finding.Level.WARNING)
                .singleElement()
                .satisfies(finding -> assertThat(finding.detail()).contains("cannot be read"));
    }

    @Test
    void theRatesAreWorkedOutOnce() {
        Signal signal = Plugins.load().chip("pc20").signal();
        Supplier<List<SampleRate>> rates = () -> new SpiTransport()
                .port(Address.parse("spi:0.0"))
                .capabilities(signal)
                .rates();
        assertThat(rates.get() == rates.get()).as("the same list").isTrue();
    }

    @Test
    void everyRateOnOfferIsTheOneTheKernelPicks() {
        for (SampleRate rate : SpiClocks.all(List.of(400_000_000L), 1)) {
            long divider = (long) Math.ceil(400e6 / SpiClocks.baudFor(rate));
            assertThat(divider + divider % 2).isEqualTo(rate.divider());
        }
        assertThat(SpiClocks.baudFor(SampleRate.of(400_000_000, 120))).isEqualTo(3_333_334);
    }

    @Test
    void aMeasuredClockIsJudgedAgainstThePlan() {
        SampleRate planned = SampleRate.of(500_000_000, 150);
        assertThat(ClockProbe.judge(3_300_000, planned).level()).isEqualTo(Finding.Level.OK);
        assertThat(ClockProbe.judge(1_333_333, planned).nextStep().orElseThrow())
                .contains("about 200 MHz");
    }
}
