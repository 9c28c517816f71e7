package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpiFaultTest {
    @TempDir
    Path root;

    private StandIn spidev;
    private FakePi pi;

    @BeforeEach
    void boot() {
        spidev = StandIn.spidev(root);
        pi = FakePi.at(root, 500);
    }

    @AfterEach
    void nothingIsLeft() {
        Optional.ofNullable(spidev).ifPresent(StandIn::assertNothingLeft);
    }

    private String refusal(String chip, int length, String address, Enum<?> reason) {
        Throwable refusal =
                catchThrowable(() -> Strip.open(chip, length, address).close());
        assertThat(refusal).hasFieldOrPropertyWithValue("reason", reason);
        assertThat(spidev.take()).as("sent before the refusal").isEmpty();
        return refusal.getMessage();
    }

    private static int numberIn(String message, String pattern) {
        return Integer.parseInt(Pattern.compile(pattern)
                .matcher(message)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @ParameterizedTest
    @CsvSource({"PI556,400", "PI20,400", "PI13,100"})
    void theSuggestedBufferCuresAFrameThatIsTooLarge(Datasheet part, int length) {
        // The last two would fit with pulses on the very edge of their windows, which is no cure.
        pi.buffer(
                numberIn(refusal(part.alias(), length, "spi:0.0", Reason.BUFFER_TOO_SMALL), "spidev\\.bufsiz=(\\d+) "));
        Shows.assertDrives(Strip.open(part.alias(), length, "spi:0.0"), part, spidev);
    }

    @Test
    void aSmallerPatternWithMarginIsUsedToFit() {
        Strip strip = Strip.open("pi13", 30, "spi:0.0");
        assertThat(strip.plan().samplesPerBit()).isEqualTo(13);
        Shows.assertDrives(strip, Datasheet.PI13, spidev);
    }

    @Test
    void theMostPixelsNamedIsTheMostThatFit() {
        pi.buffer(1 << 20);
        int most = numberIn(
                refusal("pi556", 9000, "spi:0.0", ConfigurationException.Reason.FRAME_TOO_LONG), "At most (\\d+)");
        refusal("pi556", most + 1, "spi:0.0", ConfigurationException.Reason.FRAME_TOO_LONG);
        Shows.assertDrives(Strip.open("pi556", most, "spi:0.0"), Datasheet.PI556, spidev);
    }

    @Test
    void aPlanWithoutMarginComesWithAWarning() {
        pi.buffer(65_536);
        assertThat(Strip.builder("pi13", 1024).plan("spi:0.0").warnings())
                .singleElement()
                .asString()
                .contains("no margin", "Up to");
    }

    @Test
    void namesWhyTheDeviceDoesNotOpen(@TempDir Path bare) {
        assertThat(refusal("pi556", 1, "spi:3.0", Reason.NOT_FOUND)).contains("spi:0.0, spi:0.1", "dtoverlay");
        spidev.set("SPIDEV_OPEN_ERRNO", 13);
        assertThat(refusal("pi556", 1, "spi:0.0", Reason.NO_PERMISSION)).contains("usermod -aG spi");
        spidev.set("SPIDEV_ROOT", bare);
        assertThat(refusal("pi556", 1, "spi:0.0", Reason.NO_BUS)).contains("dtparam=spi=on");
    }

    @Test
    void anAuxiliaryBusRefusesASingleWirePartBeforeThePi5() {
        assertThat(refusal("pi556", 1, "spi:1.0", ConfigurationException.Reason.NO_PLAN))
                .contains("auxiliary", "spi:0.0");
        FakePi.at(root, 200);
        spidev.set("SPIDEV_BASE_HZ", 200_000_000);
        Shows.assertDrives(Strip.open("pi556", 1, "spi:1.0"), Datasheet.PI556, spidev);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"spi:", "spi:0", "spi:-1.0", "spi:0.1000", "spi:a.b", "spi:0.0?core-hz=500", "spi:0.0?corehz=1"})
    void refusesAWrongAddress(String address) {
        assertThatThrownBy(() -> Strip.open("pi556", 1, address)).isInstanceOf(ConfigurationException.class);
    }

    @Test
    void aBusIsOpenOnlyOnce() {
        try (Strip first = Strip.open("pi556", 1, "spi:0.0")) {
            refusal("pc20", 1, "spi:0.0?clock-hz=1000000", Reason.ALREADY_OPEN);
            refusal("pi556", 1, "spi:0.1", Reason.ALREADY_OPEN);
            first.show();
        }
    }

    @ParameterizedTest
    @CsvSource({"5,IO", "110,TIMEOUT", "90,BUFFER_TOO_SMALL"})
    void aFailedTransferIsNamedAndCloseStillFrees(int errno, Reason reason) {
        Strip strip = Strip.open("pi556", 1, "spi:0.0");
        spidev.set("SPIDEV_FAULT", errno);
        assertThatThrownBy(strip::close).hasFieldOrPropertyWithValue("reason", reason);
    }

    @Test
    void isHonestOverThousandsOfFramesWithFaults() {
        Shows.assertHonestUnderFaults(Strip.open("pi556", 12, "spi:0.0"), spidev, 3000, random -> {
            boolean fault = random.nextInt(10) == 0;
            spidev.set("SPIDEV_FAULT", fault ? List.of(4, 5, 108, 110).get(random.nextInt(4)) : 0);
            return fault;
        });
    }
}
