package dev.pixelwire.ftdi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How each driver must behave when things go wrong. */
abstract class FtdiFaults {
    private static final AtomicInteger PLUGS = new AtomicInteger();

    private final Rig rig;
    StandIn bus;

    FtdiFaults(Rig rig) {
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

    static void assertFails(Runnable call, Reason reason, String... words) {
        assertThatThrownBy(call::run)
                .hasFieldOrPropertyWithValue("reason", reason)
                .hasMessageContainingAll(words);
    }

    Strip open(String address) {
        return Strip.open("pi556", 1, rig.at(address));
    }

    void replug(String attached) {
        bus.set("D2XX_PLUG", PLUGS.incrementAndGet()).set("D2XX_DEVICES", attached);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                              | ftdi:     | NOT_FOUND  | No FTDI cable is attached
            5,0,A50,FT232R USB UART         | ftdi:     | UNSUITABLE | ftdi:A50 (FT232R
            7,2,QA,Q A;7,2,QB,Q B;7,2,QC,Q C;7,2,QD,Q D | ftdi:QC | UNSUITABLE | channel A or B
            4,0,OA,Old A;4,0,OB,Old B       | ftdi:OA   | UNSUITABLE | ftdi:OB (FT2232C/D, Old B
            8,3,FT1,Cable                   | ftdi:FT1  | BUSY       | Close any other program
            8,2,FT1,One;8,2,FT2,Two         | ftdi:     | AMBIGUOUS  | ftdi:FT1 (FT232H, One), ftdi:FT2 (FT232H, Two)
            8,2,FT1,One;8,2,FT1,Clone       | ftdi:FT1  | AMBIGUOUS  | FT_PROG
            8,2,FT1,One                     | ftdi:FT7  | NOT_FOUND  | Attached: ftdi:FT1
            """)
    void refusesAtOpenAndListsWhatIsAttached(String attached, String address, Reason reason, String words) {
        bus.set("D2XX_DEVICES", attached);
        assertFails(() -> open(address), reason, words);
        assertThat(bus.take()).isEmpty();
    }

    @Test
    void aFailedOpenLeavesTheCableFree() {
        bus.set("D2XX_DEAF", 1);
        assertFails(() -> open("ftdi:"), Reason.TIMEOUT, "did not confirm");
        bus.set("D2XX_DEAF", 0).set("D2XX_NOISE", 1000);
        assertFails(() -> open("ftdi:"), Reason.IO, "did not enter MPSSE mode");
        bus.set("D2XX_NOISE", 3);
        Shows.assertDrives(open("ftdi:"), Datasheet.PI556, bus);
    }

    @Test
    void aCableIsOpenOnlyOnceUnderEitherName() {
        try (Strip first = open("ftdi:")) {
            assertFails(() -> open("ftdi:"), Reason.ALREADY_OPEN, "ftdi:FT1");
            assertFails(() -> open("ftdi:FT1"), Reason.ALREADY_OPEN, "ftdi:FT1");
            first.show();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"short", "mute"})
    void aTimeOutResetsTheMpsseAtOnce(String fault) {
        Strip strip = Strip.open("pi556", 8, rig.at("ftdi:"));
        int resets = bus.count("resets");
        bus.set("D2XX_FAULT", fault);
        assertFails(strip::show, Reason.TIMEOUT, "timed out");
        assertThat(bus.count("resets")).isEqualTo(resets + 1);
        bus.take();
        Shows.assertDrives(strip, Datasheet.PI556, bus);
    }

    @ParameterizedTest
    @ValueSource(strings = {"''", "stalled", "accepted"})
    void findsTheSameCableAfterAReplug(String writeOnADeadHandle) {
        bus.set("D2XX_DEAD_WRITE", writeOnADeadHandle);
        try (Strip strip = open("ftdi:")) {
            strip.fill(Pixel.RED);
            replug("8,2,OTHER,Another cable");
            assertFails(strip::show, Reason.NOT_FOUND, "FT1", "Plug it in");
            assertFails(strip::show, Reason.NOT_FOUND, "FT1");
            for (int round = 0; round < 2; round++) {
                replug("8,2,OTHER,Another cable;" + StandIn.ONE_CABLE);
                strip.show();
                List<Burst> bursts = bus.take();
                assertThat(bursts).extracting(Burst::device).containsExactly("FT1");
                Datasheet.PI556.assertShown(bursts, List.of(Pixel.RED));
            }
        }
    }

    @Test
    void findsACableWithoutASerialNumberAfterAReplug() {
        replug("8,2,,Single RS232-HS");
        Strip strip = open("ftdi:");
        replug("8,2,OTHER,Another cable;8,2,,Single RS232-HS");
        strip.close();
        assertThat(bus.take()).extracting(Burst::device).containsExactly("-");
    }

    @Test
    void aFailedReopenGivesItsOwnReason() {
        Strip strip = Strip.open("pi13", 1, rig.at("ftdi:"));
        replug("8,3,FT1,Cable");
        assertFails(strip::show, Reason.BUSY, "other program");
        replug("8,2,FT1,One;8,2,FT1,Clone");
        assertFails(strip::show, Reason.AMBIGUOUS, "FT_PROG");
        replug("8,0,FT1,Cable");
        assertFails(strip::show, Reason.UNSUITABLE, "full-speed", "30.000 MHz");
        replug(StandIn.ONE_CABLE);
        bus.set("D2XX_DEAF", 1);
        assertFails(strip::show, Reason.TIMEOUT, "did not confirm");
        bus.set("D2XX_DEAF", 0);
        Shows.assertDrives(strip, Datasheet.PI13, bus);
    }

    @Test
    void aPlanMadeWithoutTheCableIsCheckedAgainstItsLink() {
        replug("");
        Plan plan = Strip.builder("pi13", 1).plan(rig.at("ftdi:"));
        replug("8,0,FT1,Cable");
        assertFails(() -> plan.port().probe(plan), Reason.UNSUITABLE, "full-speed", "30.000 MHz");
    }

    /** What a strip sends that was planned on each link is the measure. */
    @ParameterizedTest
    @CsvSource({"ws2811,''", "ws2805,&invert=true", "ws2814,&reset-us=900", "ws2816,&timing=gap-safe"})
    void aStripPlannedWithoutTheCableFollowsItFromLinkToLink(String chip, String options) {
        String address = rig.at("ftdi:") + options;
        StripBuilder builder = Strip.builder(chip, 24).skip(1).stayLit(true).onWarning(warning -> {});
        List<String> links = List.of("8,0,FT1,Cable", "8,2,FT1,Cable", "8,0,FT1,Cable");
        List<List<Burst>> expected = new ArrayList<>();
        for (String link : links) {
            replug(link);
            try (Strip strip = builder.open(address)) {
                expected.add(show(strip, expected.size()));
            }
        }
        assertThat(expected.get(0).get(0).divider()).isGreaterThan(3);
        assertThat(expected.get(1).get(0).divider()).isLessThanOrEqualTo(3);

        replug("");
        Plan plan = builder.plan(address);
        replug(links.get(0));
        try (Strip strip = builder.open(plan)) {
            for (int i = 0; i < links.size(); i++) {
                assertThat(show(strip, i)).isEqualTo(expected.get(i));
                replug(links.get((i + 1) % links.size()));
            }
        }
    }

    private List<Burst> show(Strip strip, int seed) {
        bus.take();
        Shows.draw(strip, Datasheet.PI556.picture(strip.length(), seed));
        strip.show();
        return bus.take();
    }

    @Test
    void closeFreesEverythingAfterAnUnplug() {
        Strip strip = open("ftdi:");
        strip.showAsync();
        strip.flush();
        replug("");
        assertFails(strip::close, Reason.NOT_FOUND, "FT1");
        strip.close();
        replug(StandIn.ONE_CABLE);
        open("ftdi:").close();
    }

    @Test
    void isHonestOverManyFramesWithFaults() {
        AtomicBoolean unplugged = new AtomicBoolean();
        Shows.assertHonestUnderFaults(Strip.open("pi556", 12, rig.at("ftdi:")), bus, 1500, random -> {
            if (unplugged.getAndSet(false)) {
                replug(StandIn.ONE_CABLE);
            }
            int draw = random.nextInt(250);
            if (draw < 3) {
                bus.set("D2XX_FAULT", List.of("short", "mute", "error").get(draw));
            } else if (draw < 5) {
                unplugged.set(draw == 3);
                replug(draw == 3 ? "" : StandIn.ONE_CABLE);
            }
            return draw < 4;
        });
    }
}
