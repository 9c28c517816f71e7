package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.sim.VirtualChain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The tests that a chip plugin should pass. Extend it once for each part and answer from the datasheet; the part is
 * found through the real {@link java.util.ServiceLoader}.
 */
public abstract class ChipContract {
    /** Long enough to show an end frame with too few clocks. */
    private static final int LONG_CHAIN = 300;

    /** For subclasses. */
    protected ChipContract() {}

    /** Returns the part number, exactly as the plugin should spell it. */
    protected abstract String partNumber();

    /** Returns frames worked out from the datasheet. One must give red, green and blue three different values. */
    protected abstract List<FrameVector> vectors();

    /** Returns the mA that one dark pixel draws. */
    protected abstract double idleMilliamps();

    /** Returns the mA that one pixel draws with every LED at full and the default options, idle draw included. */
    protected abstract double fullMilliamps();

    /** Returns the aliases that the part should have. By default, none. */
    protected List<String> aliases() {
        return List.of();
    }

    /**
     * Returns the Pi base clocks, in MHz, that must have a plan. By default 200, 250, 400 and 500. A Pi drives a part
     * that idles high only through an inverter, with {@code invert=true}, so that is how such a part is tried.
     */
    protected List<Integer> piCoreMegahertz() {
        return List.of(200, 250, 400, 500);
    }

    /**
     * Returns a single-wire part's timing tables, typed afresh from each datasheet that it should suit. What is sent on
     * every clock is measured against each; on an FTDI cable, which stretches its bytes, only the highs and the reset.
     * By default there are none, and only the profile's own windows are checked.
     */
    protected List<TimingTable> timingTables() {
        return List.of();
    }

    /**
     * Returns how many bits the datasheet wants after the last of this many pixels, trailer included. By default none,
     * which leaves only the rules that the profile states or implies.
     */
    protected int bitsAfterLastPixel(int length) {
        return 0;
    }

    /** Returns where to look the part up. By default, the test's own class path or module path. */
    protected Plugins plugins() {
        return Plugins.load();
    }

    private ChipProfile chip() {
        return plugins().chip(partNumber());
    }

    @Test
    final void isDiscovered() {
        Plugins plugins = plugins();
        assertThat(plugins.problems()).as("problems in loading plugins").isEmpty();
        assertThat(plugins.chips())
                .as("the parts found; is the plugin named in META-INF/services/%s?", ChipPlugin.class.getName())
                .extracting(ChipProfile::partNumber)
                .containsOnlyOnce(partNumber());
    }

    @Test
    final void answersToItsNamesInAnyCase() {
        Plugins plugins = plugins();
        ChipProfile chip = plugins.chip(partNumber());
        assertThat(chip.aliases()).as("aliases").containsExactlyInAnyOrderElementsOf(aliases());
        for (String name :
                Stream.concat(Stream.of(partNumber()), aliases().stream()).toList()) {
            assertThat(plugins.chip(name.toLowerCase(Locale.ROOT))).isSameAs(chip);
            assertThat(plugins.chip(name.toUpperCase(Locale.ROOT))).isSameAs(chip);
        }
    }

    @Test
    final void sendsTheDatasheetVectors() {
        assertThat(vectors().stream().flatMap(vector -> vector.pixels.stream()))
                .as("a vector's pixel with three different values for red, green and blue, to prove their order")
                .anyMatch(pixel -> IntStream.of(pixel.red(), pixel.green(), pixel.blue())
                                .distinct()
                                .count()
                        == 3);
        if (chip().whiteKelvin().isPresent()) {
            assertThat(vectors().stream().flatMap(vector -> vector.pixels.stream()))
                    .as("a vector's pixel with white in it, to prove its place")
                    .anyMatch(pixel -> pixel.white16() > 0);
        }
        if (chip().warmWhiteKelvin().isPresent()) {
            assertThat(vectors().stream().flatMap(vector -> vector.pixels.stream()))
                    .as("a vector's pixel with two different whites, to prove their order")
                    .anyMatch(pixel -> pixel.white() != pixel.warmWhite());
        }
        HexFormat hex = HexFormat.ofDelimiter(" ");
        for (FrameVector vector : vectors()) {
            RecordingPort port = RecordingPort.ideal();
            StripBuilder builder = Strip.builder(chip(), vector.pixels.size());
            vector.options.forEach(builder::option);
            try (Strip strip = builder.open(port)) {
                Pictures.draw(strip, vector.pixels);
                strip.show();
                assertThat(hex.formatHex(port.lastData(strip.plan())))
                        .as("the frame for %s", vector)
                        .isEqualTo(hex.formatHex(vector.bytes));
            }
        }
    }

    @Test
    final void hasAPlanOnTypicalClocks() {
        ChipProfile chip = chip();
        List<RecordingPort> ports = new ArrayList<>(List.of(RecordingPort.ideal(), RecordingPort.ftdi()));
        piCoreMegahertz()
                .forEach(megahertz ->
                        ports.add(RecordingPort.pi(megahertz, chip.signal().idlesHigh())));
        List<Pixel> picture = Pictures.random(chip, 16, 1);
        for (RecordingPort port : ports) {
            StripBuilder builder = Strip.builder(chip, picture.size());
            assertThatCode(() -> builder.plan(port)).as("planning for %s", port).doesNotThrowAnyException();
            try (Strip strip = builder.open(port)) {
                Pictures.draw(strip, picture);
                strip.show();
                assertKeepsTiming(port, strip.plan());
                assertThat(port.chain().pixels()).as("the chain on %s", port).isEqualTo(picture);
            }
        }
    }

    /** What a port's stretch makes run over is no fault of the part's, and the plan warns of it. */
    private void assertKeepsTiming(RecordingPort port, Plan plan) {
        Set<Plan.Pulse.Kind> excused = plan.pulses().stream()
                .filter(pulse -> plan.byteStretchNanos() > 0 && pulse.marginNanos() < 0)
                .map(Plan.Pulse::kind)
                .collect(Collectors.toCollection(HashSet::new));
        assertThat(port.chain().violations())
                .as("violations on %s", port)
                .filteredOn(violation -> excused.stream()
                        .noneMatch(kind -> kind.name().equals(violation.rule().name())))
                .isEmpty();
        if (plan.byteStretchNanos() > 0) {
            // A cable has few plans, and need keep only the profile's lows, not those of every sheet that it suits.
            excused.addAll(List.of(Plan.Pulse.Kind.T0L, Plan.Pulse.Kind.T1L, Plan.Pulse.Kind.PERIOD));
        }
        for (TimingTable table : timingTables()) {
            table.checkReset(port.lastFrame(), plan.rate(), port.toString());
            table.checkBits(port.lastFrame(), plan.rate(), 0, excused, port.toString());
            table.checkBits(port.lastFrame(), plan.rate(), plan.byteStretchNanos(), excused, port + ", stretched");
        }
    }

    @Test
    final void survivesTheTripThroughTheSimulator() {
        ChipProfile chip = chip();
        for (int length : new int[] {1, 2, 65, LONG_CHAIN}) {
            VirtualChain chain = VirtualChain.of(chip, length);
            try (Strip strip = Strip.builder(chip, length).open(chain.port())) {
                for (int frame = 0; frame < 3; frame++) {
                    List<Pixel> picture = Pictures.random(chip, length, frame);
                    Pictures.draw(strip, picture);
                    strip.show();
                    assertThat(chain.violations()).as("violations").isEmpty();
                    assertThat(IntStream.range(0, length)
                                    .filter(i -> !chain.pixel(i).equals(picture.get(i)))
                                    .findFirst())
                            .as(
                                    "the first wrong pixel of %d: does the frame end with the zeros that the chip needs?",
                                    length)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    final void endsALongFrameWithEnoughBits() {
        ChipProfile chip = chip();
        for (int length : new int[] {1, 32, 33, 64, 65, LONG_CHAIN, 1000}) {
            assertThat(FrameEnds.bitsAfterLastPixel(chip.format(), length))
                    .as("the bits after the last of %d pixels", length)
                    .isGreaterThanOrEqualTo(bitsAfterLastPixel(length));
            FrameEnds.checkLatchBytes(chip, length);
        }
    }

    @Test
    final void goesDarkWhenClosed() {
        VirtualChain chain = VirtualChain.of(chip(), LONG_CHAIN);
        try (Strip strip = Strip.builder(chip(), LONG_CHAIN).open(chain.port())) {
            strip.fill(Pixel.WHITE);
            strip.show();
            assertThat(chain.appearance(0)).as("the first pixel, set to white").isEqualTo(Pixel.WHITE);
        }
        assertThat(Set.copyOf(chain.pixels())).as("the chain after close()").containsExactly(Pixel.BLACK);
    }

    @Test
    final void drawsTheDatasheetCurrents() {
        int length = 10;
        VirtualChain chain = VirtualChain.of(chip(), length);
        try (Strip strip = Strip.builder(chip(), length).open(chain.port())) {
            strip.show();
            assertThat(chain.milliamps() / length).as("a dark pixel's mA").isCloseTo(idleMilliamps(), within(0.001));
            strip.fill(Pixel.rgbw(255, 255, 255, 255).withWarmWhite(255));
            strip.show();
            assertThat(chain.milliamps() / length).as("a full pixel's mA").isCloseTo(fullMilliamps(), within(0.001));
            assertThat(strip.estimateMilliamps()).as("the estimate").isCloseTo(chain.milliamps(), within(0.001));
            double budget = length * (idleMilliamps() + fullMilliamps()) / 2;
            strip.setMaxMilliamps(budget);
            strip.show();
            assertThat(chain.milliamps()).as("mA under a limit").isLessThanOrEqualTo(budget + 1e-9);
            strip.fill(Pixel.RED);
            strip.show();
            assertThat(chain.milliamps()).as("mA of red under a limit").isLessThanOrEqualTo(budget + 1e-9);
        }
    }
}
