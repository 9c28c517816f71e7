package dev.pixelwire.inolux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Currents here are the simulator's, which knows only the samples it was sent. */
class PowerTest {
    private static final List<ChipProfile> CHIPS = Plugins.load().chips();
    private static final double DUST = 1e-6;

    private static StripBuilder randomSettings(ChipProfile chip, int length, Random random) {
        StripBuilder builder = Strip.builder(chip, length)
                .gamma(random.nextBoolean() ? 1 : 2.2)
                .brightness(random.nextBoolean() ? 1 : random.nextDouble())
                .extractWhite(random.nextBoolean())
                .dither(random.nextBoolean());
        if (chip.isNamed("pc20")) {
            builder.option(Inolux.LEVEL, random.nextInt(10)).option(Inolux.AUTO_LEVEL, random.nextBoolean());
        } else if (chip.isNamed("pi13")) {
            builder.option(Inolux.GAIN, Gain.of(random.nextInt(12), random.nextInt(12), random.nextInt(12)));
        } else if (chip.isNamed("pi33") && random.nextBoolean()) {
            builder.channelOrder("WBRG");
        }
        return builder;
    }

    @Property(seed = "7", tries = 300)
    void theLimitHoldsOnTheWireAndIsUsed(
            @ForAll @IntRange(max = 7) int part, @ForAll @IntRange(min = 1, max = 120) int length, @ForAll long seed) {
        ChipProfile chip = CHIPS.get(part);
        Random random = new Random(seed);
        StripBuilder builder = randomSettings(chip, length, random);
        try (Strip limited = builder.open("sim:");
                Strip free = builder.open("sim:")) {
            double idle = length * chip.currents().idleMilliamps();
            double span = limited.plan().worstCaseMilliamps() - idle;
            double budget = idle + span * Math.pow(random.nextDouble(), 3);
            double step = chip.isNamed("pi13") ? span / 32_768 : span / 255;
            limited.setMaxMilliamps(budget);
            VirtualChain chain = VirtualChain.of(limited);
            for (int frame = 0; frame < 4; frame++) {
                Pixel pixel = Pixel.BLACK;
                for (int i = 0; i < length; i++) {
                    if (i == 0 || frame < 2) {
                        pixel = Pixel.rgbw(
                                random.nextInt(256),
                                random.nextInt(256),
                                random.nextInt(256),
                                random.nextInt(1 + 255 * (frame % 2)));
                    }
                    limited.set(i, pixel);
                    free.set(i, pixel);
                }
                limited.showAsync();
                limited.flush();
                free.show();
                assertThat(chain.milliamps())
                        .isLessThanOrEqualTo(budget + DUST)
                        .isCloseTo(limited.estimateMilliamps(), within(DUST));
                if (VirtualChain.of(free).milliamps() <= budget) {
                    assertThat(chain.pixels()).isEqualTo(VirtualChain.of(free).pixels());
                } else {
                    assertThat(chain.milliamps()).isGreaterThanOrEqualTo(Math.min(0.95 * budget, budget - step) - DUST);
                }
            }
        }
    }

    @Test
    void aHundredWhiteLedsUnder500Milliamps() {
        try (Strip strip = Strip.builder("pi33", 100).maxMilliamps(500).open("sim:")) {
            strip.fill(Pixel.rgbw(0, 0, 0, 255));
            strip.show();
            assertThat(VirtualChain.of(strip).milliamps()).isBetween(470.0, 500.0);
            assertThat(Set.copyOf(VirtualChain.of(strip).pixels())).hasSize(1);
        }
    }

    @Test
    void aBudgetUnderTheIdleDrawIsRefused() {
        for (double budget : new double[] {99.9, 0, -1, Double.NaN}) {
            assertThatThrownBy(() ->
                            Strip.builder("pi556", 100).maxMilliamps(budget).open("sim:"))
                    .hasFieldOrPropertyWithValue("reason", Reason.BUDGET_TOO_LOW)
                    .hasMessageContaining("100 mA");
        }
        try (Strip strip = Strip.builder("pi13", 100).maxMilliamps(23).open("sim:")) {
            strip.fill(Pixel.WHITE);
            strip.show();
            assertThat(VirtualChain.of(strip).pixels()).containsOnly(Pixel.BLACK);
        }
    }

    @Test
    void theLimitFollowsAGainChangedWhileOpen() {
        try (Strip strip = Strip.builder("pi13", 10)
                .option(Inolux.GAIN, Gain.of(0))
                .maxMilliamps(50)
                .open("sim:")) {
            strip.fill(Pixel.WHITE);
            strip.show();
            strip.setOption(Inolux.GAIN, Gain.of(11));
            strip.show();
            assertThat(VirtualChain.of(strip).milliamps()).isBetween(47.5, 50.0);
        }
    }

    @Test
    void aJoinedStripSharesOneBudget() {
        try (Strip joined = Strip.join(Strip.open("pi556", 40, "sim:"), Strip.open("pi13", 40, "sim:"))) {
            DoubleSupplier drawn = () -> joined.outputs().stream()
                    .mapToDouble(output -> VirtualChain.of(output).milliamps())
                    .sum();
            assertThatThrownBy(() -> joined.setMaxMilliamps(49))
                    .hasFieldOrPropertyWithValue("reason", Reason.BUDGET_TOO_LOW);
            joined.setMaxMilliamps(500);
            joined.fill(Pixel.WHITE);
            joined.show();
            assertThat(drawn.getAsDouble()).isBetween(475.0, 500.0).isCloseTo(joined.estimateMilliamps(), within(DUST));
            assertThat(VirtualChain.of(joined.outputs().get(0)).pixel(0).red())
                    .isCloseTo(VirtualChain.of(joined.outputs().get(1)).pixel(0).red(), within(1));

            joined.segment(0, 40).clear();
            joined.show();
            assertThat(drawn.getAsDouble()).as("one output may use it all").isBetween(475.0, 500.0);
            joined.fill(Pixel.WHITE);
            assertThat(joined.estimateMilliamps()).isBetween(475.0, 500.0);
            joined.outputs().get(0).show();
            assertThat(drawn.getAsDouble())
                    .as("an output shown alone keeps to its share")
                    .isLessThanOrEqualTo(500);

            Strip outer = Strip.join(joined);
            outer.setMaxMilliamps(900);
            outer.show();
            assertThat(drawn.getAsDouble()).as("the inner limit still holds").isBetween(475.0, 500.0);
            outer.setMaxMilliamps(Double.POSITIVE_INFINITY);

            joined.setOption(Inolux.STANDBY, true);
            joined.show();
            assertThat(drawn.getAsDouble())
                    .as("a sleeping output takes no share")
                    .isBetween(475.0, 500.0);

            joined.setOption(Inolux.STANDBY, false);
            joined.setMaxMilliamps(Double.POSITIVE_INFINITY);
            joined.show();
            assertThat(drawn.getAsDouble()).isCloseTo(40 * 37 + 40 * 14.93, within(DUST));
        }
    }

    /** Returns a port onto the chain whose link passes each frame through a filter, which may throw. */
    private static Port filtered(VirtualChain chain, BiConsumer<Link, byte[]> filter) {
        return new Port() {
            @Override
            public Capabilities capabilities(Signal signal) {
                return chain.port().capabilities(signal);
            }

            @Override
            public Link open(Plan plan) {
                Link real = chain.port().open(plan);
                return new Link() {
                    @Override
                    public void write(byte[] frame) {
                        filter.accept(real, frame);
                    }

                    @Override
                    public void close() {}
                };
            }
        };
    }

    @Test
    void anOutputThatIsStuckLitKeepsItsShare() {
        AtomicBoolean broken = new AtomicBoolean();
        VirtualChain stuck = VirtualChain.of(Plugins.load().chip("pi556"), 100);
        Strip first = Strip.builder("pi556", 100).open(filtered(stuck, (link, frame) -> {
            if (broken.get()) {
                throw new DeviceException(DeviceException.Reason.IO, "Unplugged.", "Replug.");
            }
            link.write(frame);
        }));
        Strip second = Strip.open("pi556", 100, "sim:");
        try (Strip joined = Strip.join(first, second)) {
            joined.setMaxMilliamps(2000);
            first.fill(Pixel.WHITE);
            joined.show();
            broken.set(true);
            first.clear();
            second.fill(Pixel.WHITE);
            assertThatThrownBy(joined::show).isInstanceOf(DeviceException.class);
            assertThatThrownBy(joined::show).isInstanceOf(DeviceException.class);
            assertThat(stuck.milliamps() + VirtualChain.of(second).milliamps()).isBetween(1900.0, 2000.0);
            broken.set(false);
            first.show();
            second.show();
            assertThat(VirtualChain.of(second).milliamps())
                    .as("shown alone, it gets what the other leaves")
                    .isBetween(1800.0, 1900.0);
        }
    }

    @Test
    void aCutFrameDoesNotLeavePixelBitsAsGains() {
        AtomicBoolean cut = new AtomicBoolean();
        VirtualChain chain = VirtualChain.of(Plugins.load().chip("pi13"), 10);
        try (Strip strip = Strip.builder("pi13", 10).open(filtered(chain, (link, frame) -> {
            if (cut.getAndSet(false)) {
                // The lead-in, nine pixels and the green of the tenth, at 13 samples a bit.
                link.write(Arrays.copyOf(frame, 1 + (9 * 6 + 2) * 13));
                link.pause(1_000_000);
                assertThat(chain.milliamps(0, Channel.RED)).isEqualTo(13);
                throw new DeviceException(DeviceException.Reason.TIMEOUT, "Stalled.", "Retry.");
            }
            link.write(frame);
        }))) {
            strip.fill(Pixel.rgb16(0xffff, 0x7fff, 0));
            strip.show();
            cut.set(true);
            assertThatThrownBy(strip::show).isInstanceOf(DeviceException.class);
            assertThat(chain.milliamps(0, Channel.RED)).isEqualTo(4.9);
        }
    }
}
