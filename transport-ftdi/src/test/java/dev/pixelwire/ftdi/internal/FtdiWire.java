package dev.pixelwire.ftdi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.PulseJudge;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.parts.Sheet;
import dev.pixelwire.testkit.TransportContract;
import dev.pixelwire.testkit.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each driver must put on the wire. The stand-ins work out samples and rate from the MPSSE commands. */
abstract class FtdiWire extends TransportContract {
    /** Two sheets that a profile suits beside its own, and what a cable keeps of them, as docs/chips.md says. */
    private static final Map<String, String> MISSED_ON_A_CABLE = Map.of(
            "220-380 580-1000 580-1000 - 1250-", "220-380 580-1000 580-1000 - 1200-", // V5, named ws2812b
            "350-650 1850-2150 1850-2150 350-650 -", "350-650 1850-2150 1850-2150 350-667 -"); // UCS1903, named tm1803

    private final Rig rig;
    private StandIn bus;

    FtdiWire(Rig rig) {
        this.rig = rig;
    }

    @BeforeEach
    void attach(@TempDir Path directory) {
        bus = rig.attach(directory);
    }

    @AfterEach
    void nothingIsLeft() {
        Optional.ofNullable(bus).ifPresent(StandIn::assertNothingLeft);
    }

    @Override
    protected String address() {
        // The contract has clocked chips too, and judges the line's resting level by the pixels that arrive.
        bus.set("D2XX_CLOCKED", 1);
        return rig.at("ftdi:");
    }

    @Override
    protected void replay(Wire wire) {
        bus.take().forEach(burst -> burst.replay(wire));
    }

    @Override
    protected void failNextWrite() {
        bus.set("D2XX_FAULT", "error");
    }

    static Stream<Arguments> partsAndLengths() {
        return Stream.of(Datasheet.values())
                .flatMap(part -> Stream.of(1, 65, 1024).map(length -> Arguments.of(part, length)));
    }

    @ParameterizedTest
    @MethodSource("partsAndLengths")
    void everyPulseIsInsideItsWindow(Datasheet part, int length) {
        bus.set("D2XX_CLOCKED", part == Datasheet.PC20 ? 1 : 0);
        Shows.assertDrives(Strip.open(part.alias(), length, rig.at("ftdi:")), part, bus);
    }

    static Stream<ChipProfile> singleWireParts() {
        return Plugins.load().chips().stream().filter(chip -> chip.signal() instanceof SingleWire);
    }

    @ParameterizedTest
    @MethodSource("singleWireParts")
    void everyPartMeetsItsSheetsOnTheStretchedWire(ChipProfile chip) {
        try (Strip strip = Strip.builder(chip, 24).open(rig.at("ftdi:"))) {
            Shows.draw(strip, Datasheet.PI556.picture(strip.length(), 1));
            strip.show();
            Burst sent = bus.take().get(0);
            assertThat(sent.stretchNanos()).isCloseTo(33.333, within(0.001));
            Burst burst = chip.signal().idlesHigh() ? sent.inverted() : sent;
            assertThat(readings(chip, burst).distinct())
                    .as("what its sheets read")
                    .hasSize(1);
            assertPlanned(strip.plan(), burst);
            boolean runsOver = chip.aliases().contains("pi13");
            assertThat(strip.plan().isWithinWindows()).isEqualTo(!runsOver);
            assertThat(strip.plan().warnings()).hasSize(runsOver ? 1 : 0);
        }
        bus.take();
    }

    private static Stream<String> readings(ChipProfile chip, Burst burst) {
        return Stream.concat(
                Stream.of(Datasheet.values())
                        .filter(part -> chip.partNumber().startsWith("IN-" + part))
                        .map(part -> part.decode(burst)),
                chip.aliases().stream()
                        .flatMap(alias -> Sheet.of(alias).stream())
                        .map(sheet -> new PulseJudge(
                                sheet.toString(),
                                MISSED_ON_A_CABLE.getOrDefault(sheet.windows(), sheet.windows()),
                                1000L * sheet.resetMicros()))
                        .map(judge -> judge.decode(burst)));
    }

    /** The plan's figures are those of the wire: neither too hopeful nor too wary. */
    private static void assertPlanned(Plan plan, Burst burst) {
        List<Integer> samples = burst.runs();
        double[] nanos = burst.nanos();
        for (Kind kind : List.of(Kind.T0H, Kind.T0L, Kind.T1H, Kind.T1L)) {
            int first = kind == Kind.T0H || kind == Kind.T1H ? 1 : 2;
            double longest = IntStream.iterate(first, i -> i < nanos.length - 1, i -> i + 2)
                    .filter(i -> samples.get(i) == plan.pulse(kind).samples())
                    .mapToDouble(i -> nanos[i])
                    .max()
                    .orElseThrow();
            assertThat(plan.pulse(kind).longestNanos()).as("%s", kind).isCloseTo(longest, within(0.001));
        }
        assertThat((double) plan.frameTime().toNanos())
                .isCloseTo(DoubleStream.of(nanos).sum(), within(1.0));
    }

    @ParameterizedTest
    @MethodSource("singleWireParts")
    void everyPartHasAGapSafePlanWhoseHighsAreInside(ChipProfile chip) {
        Plan plan = Strip.builder(chip, 1).plan(rig.at("ftdi:") + "&timing=gap-safe");
        assertThat(plan.isGapSafe()).isTrue();
        assertThat(List.of(plan.pulse(Kind.T0H), plan.pulse(Kind.T1H)))
                .allMatch(high -> high.marginNanos() > 0 && high.longestNanos() == high.nanos());
    }

    /** 5,458 IN-PI556FCH are the first to need two commands. The stand-in complains of a cut inside a pulse. */
    @ParameterizedTest
    @CsvSource({"PI556,5458", "PI556,5459", "PI13,5000", "PC20,40000"})
    void aFrameOver64KibIsOneBurst(Datasheet part, int length) {
        bus.set("D2XX_CLOCKED", part == Datasheet.PC20 ? 1 : 0);
        try (Strip strip = Strip.open(part.alias(), length, rig.at("ftdi:"))) {
            strip.show();
            bus.take();
            for (int seed = 0; seed < 3; seed++) {
                Shows.draw(strip, part.picture(length, seed));
                strip.show();
                List<Burst> bursts = bus.take();
                assertThat(bursts).hasSize(1);
                part.assertShown(bursts, part.picture(length, seed));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6,2,FT2A,Dual A;6,2,FT2B,Dual B                           | ftdi:FT2B | FT2B
            7,2,QA,Quad A;7,2,QB,Quad B;7,2,QC,Quad C;7,2,QD,Quad D   | ftdi:QB   | QB
            5,0,SER,FT232R USB UART;3,1,,;21,2,FT9,FT233HP            | ftdi:     | FT9
            8,2,,Single RS232-HS                                      | ftdi:     | -
            6,2,A,Dual RS232-HS A;6,2,B,Dual RS232-HS B               | ftdi:B    | B
            22,2,HP,FT232HP                                           | ftdi:     | HP
            17,2,PA,FT2233HP A;17,2,PB,FT2233HP B                     | ftdi:PB   | PB
            19,2,PA,FT2232HP A;19,2,PB,FT2232HP B                     | ftdi:PA   | PA
            18,2,QA,HP A;18,2,QB,HP B;18,2,QC,HP C;18,2,QD,HP D       | ftdi:QB   | QB
            20,2,QA,HP A;20,2,QB,HP B;20,2,QC,HP C;20,2,QD,HP D       | ftdi:QA   | QA
            24,2,QA,HA A;24,2,QB,HA B;24,2,QC,HA C;24,2,QD,HA D       | ftdi:QB   | QB
            """)
    void opensTheChannelThatIsMeant(String attached, String address, String opened) {
        bus.set("D2XX_DEVICES", attached);
        Strip.open("pi556", 1, rig.at(address)).close();
        assertThat(bus.take()).extracting(Burst::device).containsExactly(opened);
    }

    @Test
    void bothChannelsOfAChipRunAtOnce() {
        bus.set("D2XX_DEVICES", "6,2,FT2A,Dual A;6,2,FT2B,Dual B");
        try (Strip first = Strip.open("pi556", 1, rig.at("ftdi:FT2A"))) {
            Shows.assertDrives(Strip.open("pi33", 3, rig.at("ftdi:FT2B")), Datasheet.PI33, bus);
            first.show();
            assertThat(bus.take()).extracting(Burst::device).containsExactly("FT2A");
        }
    }

    /** Full speed carries 19 packets of 64 bytes a millisecond. */
    @Test
    void plansForWhatAFullSpeedLinkCarries() {
        bus.set("D2XX_DEVICES", "8,0,SLOW,Cable;8,2,FAST,Cable");
        assertThatThrownBy(() -> Strip.builder("pi13", 1).plan(rig.at("ftdi:SLOW")))
                .hasMessageContainingAll("full-speed", "isolator");
        assertThat(Strip.builder("ws2811", 1).plan(rig.at("ftdi:FAST")).warnings())
                .isEmpty();
        assertThat(Strip.builder("ws2811", 1).plan(rig.at("ftdi:SLOW")).warnings())
                .anyMatch(warning -> warning.contains("T0L by up to 33.3 ns"));
        assertThat(Strip.builder("pc20", 1).plan(rig.at("ftdi:SLOW")).warnings())
                .isEmpty();
        Strip strip = Strip.open("pi556", 5, rig.at("ftdi:SLOW"));
        assertThat(strip.plan().warnings()).singleElement().asString().contains("full-speed");
        Shows.assertDrives(strip, Datasheet.PI556, bus);

        ChipProfile fast = ChipProfile.builder("FAST")
                .signal(TwoWire.of(30_000_000, 30_000_000).withLatchPause(Duration.ofMillis(1)))
                .format(FrameFormat.of("RGB", 8))
                .currents(Currents.idle(1).with(1, Channel.RED, Channel.GREEN, Channel.BLUE))
                .build();
        assertThat(Strip.builder(fast, 1).plan(rig.at("ftdi:FAST")).rate().hz()).isEqualTo(30e6);
        assertThat(Strip.builder(fast, 1).plan(rig.at("ftdi:SLOW")).rate().hz()).isEqualTo(7.5e6);
    }

    @Test
    void aSlowClockUsesBothBytesOfTheDivisor() {
        bus.set("D2XX_CLOCKED", 1);
        Strip.open("pc20", 1, rig.at("ftdi:") + "&clock-hz=10000").close();
        assertThat(bus.take())
                .extracting(burst -> burst.baseHz() / burst.divider())
                .containsExactly(10_000L);
    }

    @Test
    void anInvertedLineRestsHighAndIsCutOnlyThere() {
        ChipProfile plain = Plugins.load().chip("pi13");
        SingleWire timing = (SingleWire) plain.signal();
        ChipProfile inverted = ChipProfile.builder("INVERTED")
                .signal(SingleWire.builder()
                        .zero(timing.zeroHigh(), timing.zeroLow())
                        .one(timing.oneHigh(), timing.oneLow())
                        .reset(timing.reset())
                        .inverted()
                        .build())
                .format(FrameFormat.of("GRB", 16))
                .currents(Currents.idle(1).with(1, Channel.RED, Channel.GREEN, Channel.BLUE))
                .build();
        try (Strip strip = Strip.builder(inverted, 4000).open(rig.at("ftdi:"))) {
            strip.fill(Pixel.WHITE);
            strip.show();
            assertThat(bus.take())
                    .singleElement()
                    .matches(burst ->
                            burst.hex().startsWith("ff0") && burst.hex().endsWith("ffff"));
        }
    }
}
