package dev.pixelwire.assorted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the parts need beyond the bytes of one frame. */
class HabitsTest {
    private static final SampleRate RATE = SampleRate.of(10_000, 1);

    private static final class Tape implements Port, Link {
        final List<String> frames = new ArrayList<>();
        long pauseNanos;

        @Override
        public Capabilities capabilities(Signal signal) {
            return Capabilities.builder(List.of(RATE)).build();
        }

        @Override
        public Link open(Plan plan) {
            return this;
        }

        @Override
        public void write(byte[] frame) {
            frames.add(HexFormat.of().formatHex(frame));
        }

        @Override
        public void pause(long nanos) {
            pauseNanos = nanos;
        }

        @Override
        public void close() {}
    }

    @Test
    void eachPluginHasOneVendorAndGivesWay() {
        assertThat(ServiceLoader.load(ChipPlugin.class)).hasSize(11).allSatisfy(plugin -> {
            assertThat(plugin.givesWay()).isTrue();
            assertThat(plugin.chips().stream().map(ChipProfile::vendor).distinct())
                    .singleElement()
                    .isNotEqualTo("");
        });
        assertThat(Plugins.load().chips()).hasSize(22);
    }

    @Test
    void anLpd8806IsSentZerosOnceBeforeItsFirstFrame() {
        Tape tape = new Tape();
        try (Strip strip = Strip.builder("lpd8806", 1).open(tape)) {
            strip.fill(Pixel.RED);
            strip.show();
        }
        assertThat(tape.frames).containsExactly("00000000", "80ff8000", "80808000");
    }

    @Test
    void aZeroByteReachesThirtyTwoLpd8806() {
        VirtualChain chain = VirtualChain.of(Plugins.load().chip("lpd8806"), 40);
        byte[] frame = HexFormat.of().parseHex("80ff80".repeat(40) + "00");
        chain.receive(frame, RATE);
        assertThat(chain.pixels()).as("without an opening").containsOnly(Pixel.BLACK);
        chain.receive(frame, RATE);
        assertThat(chain.pixels().indexOf(Pixel.BLACK)).isEqualTo(32);
        chain.receive(frame, RATE);
        assertThat(chain.violations()).extracting(Violation::rule).containsExactly(Violation.Rule.RESET);
    }

    @Test
    void aTlc59711IsGivenEightOfItsClocksToLatch() {
        Tape tape = new Tape();
        Strip.builder("tlc59711", 1).open(tape).close();
        assertThat(tape.pauseNanos).isGreaterThan(8 * 100_000 + 1340);
    }

    @ParameterizedTest
    @CsvSource({"tm1814, 450", "tm1914, 300"})
    void aPartThatForgetsAsksToBeRefreshed(String chip, long millis) {
        assertThat(Strip.builder(chip, 1).plan("sim:").refreshWithin()).contains(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @CsvSource({"lpd6803, 31", "lpd8806, 127"})
    void neverBlackReachesTheLowestCodeOfAShallowPart(String chip, int steps) {
        try (Strip strip = Strip.builder(chip, 1).neverBlack(true).open("sim:")) {
            strip.fill(Pixel.rgb(1, 0, 0));
            strip.show();
            assertThat(VirtualChain.of(strip).pixel(0).red16()).isEqualTo(Math.round(65_535f / steps));
        }
    }
}
