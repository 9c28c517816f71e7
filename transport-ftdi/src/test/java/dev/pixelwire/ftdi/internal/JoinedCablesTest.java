package dev.pixelwire.ftdi.internal;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three cables as one strip, with RGB, RGBW and 16 bits. Decoding judges every pulse on the stretched wire. */
class JoinedCablesTest {
    private static final List<Datasheet> PARTS = List.of(Datasheet.PI556, Datasheet.PI33, Datasheet.PI13);
    private static final String CABLES = "8,2,FT0,C232HM;8,2,FT1,C232HM;8,2,FT2,C232HM";
    private static final int LENGTH = 20;

    private StandIn bus;

    @BeforeEach
    void attach(@TempDir Path directory) {
        bus = StandIn.d2xx(directory).set("D2XX_DEVICES", CABLES);
    }

    @AfterEach
    void nothingIsLeft() {
        if (bus != null) {
            bus.assertNothingLeft();
        }
    }

    private static Strip open(boolean dither) {
        return Strip.join(IntStream.range(0, PARTS.size())
                .mapToObj(cable -> Strip.builder(PARTS.get(cable).alias(), LENGTH)
                        .dither(dither)
                        .retry(true)
                        .onWarning(warning -> {})
                        .open(Rig.D2XX.at("ftdi:FT" + cable)))
                .toArray(Strip[]::new));
    }

    private static List<Burst> on(int cable, List<Burst> bursts) {
        return bursts.stream()
                .filter(burst -> burst.device().equals("FT" + cable))
                .toList();
    }

    @Test
    void aBudgetDimsAllAlikeAndTheDitherKeepsItsMean() {
        try (Strip strip = open(true)) {
            strip.fill(Pixel.WHITE);
            double full = strip.estimateMilliamps();
            strip.clear();
            double idle = strip.estimateMilliamps();
            strip.setMaxMilliamps(idle + 0.3 * (full - idle));
            strip.fill(Pixel.WHITE);
            IntStream.range(0, 32).forEach(frame -> strip.show());
            List<Burst> bursts = bus.take();
            for (int cable = 0; cable < PARTS.size(); cable++) {
                // The first channel of each pixel: 3, 4 or 6 bytes apart, and of 16 bits its high byte.
                Datasheet part = PARTS.get(cable);
                int stride = List.of(3, 4, 6).get(cable);
                double mean = on(cable, bursts).stream()
                        .map(burst -> HexFormat.of().parseHex(part.decode(burst)))
                        .flatMapToInt(bytes -> IntStream.range(0, LENGTH).map(i -> bytes[i * stride] & 0xff))
                        .average()
                        .orElseThrow();
                assertThat(mean).as("%s", part).isBetween(0.3 * 255 - 1.5, 0.3 * 255 + 0.1);
            }
        }
        List<Burst> closing = bus.take();
        for (int cable = 0; cable < PARTS.size(); cable++) {
            PARTS.get(cable).assertShown(on(cable, closing), Collections.nCopies(LENGTH, Pixel.BLACK));
        }
    }

    @Test
    void aCableThatIsPluggedInLaterGetsThePicture() {
        bus.set("D2XX_DEVICES", CABLES.substring(0, CABLES.lastIndexOf(';')));
        try (Strip strip = open(false)) {
            strip.setMaxMilliamps(100_000);
            for (int cable = 0; cable < PARTS.size(); cable++) {
                Shows.draw(strip.outputs().get(cable), PARTS.get(cable).picture(LENGTH, 1));
            }
            strip.show();
            assertThat(strip.fault()).isPresent();
            List<Burst> bursts = bus.take();
            for (int cable = 0; cable < 2; cable++) {
                PARTS.get(cable).assertShown(on(cable, bursts), PARTS.get(cable).picture(LENGTH, 1));
            }
            bus.set("D2XX_DEVICES", CABLES);
            // A dimmed frame asks whether it is back, and the picture follows.
            assertTimeoutPreemptively(ofSeconds(20), () -> {
                while (strip.outputs().get(2).framesSent() < 2) {
                    Thread.sleep(5);
                }
            });
            List<Burst> late = on(2, bus.take());
            Datasheet.PI13.assertShown(late.subList(late.size() - 1, late.size()), Datasheet.PI13.picture(LENGTH, 1));
        }
    }
}
