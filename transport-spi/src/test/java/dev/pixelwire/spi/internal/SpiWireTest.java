package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.testkit.TransportContract;
import dev.pixelwire.testkit.Wire;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The real Pi4J provider against the spidev stand-in, which works out the rate as the kernel does. */
class SpiWireTest extends TransportContract {
    @TempDir
    Path root;

    private StandIn spidev;

    @BeforeEach
    void boot() {
        spidev = StandIn.spidev(root);
        FakePi.at(root, 500);
    }

    @AfterEach
    void nothingIsLeft() {
        Optional.ofNullable(spidev).ifPresent(StandIn::assertNothingLeft);
    }

    @Override
    protected String address() {
        return "spi:0.0";
    }

    @Override
    protected void replay(Wire wire) {
        spidev.take().forEach(burst -> burst.replay(wire));
    }

    @Override
    protected void failNextWrite() {
        spidev.set("SPIDEV_FAULT", 5);
    }

    @Test
    void runsOnThePi4jThatTheBuildAskedFor() {
        assertThat(com.pi4j.plugin.linuxfs.LinuxFsPlugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .endsWith("-" + System.getProperty("pi4j.expected") + ".jar");
    }

    static Stream<Arguments> partsClocksAndLengths() {
        return Stream.of(Datasheet.values())
                .flatMap(part -> Stream.of(200, 250, 400, 500)
                        .flatMap(megahertz ->
                                Stream.of(1, 65, 1024).map(length -> Arguments.of(part, megahertz, length))));
    }

    @ParameterizedTest
    @MethodSource("partsClocksAndLengths")
    void everyPulseIsInsideItsWindow(Datasheet part, int megahertz, int length) {
        FakePi.at(root, megahertz).buffer(65_536);
        spidev.set("SPIDEV_BASE_HZ", megahertz * 1_000_000);
        if (part == Datasheet.PI13 && megahertz == 250 && length == 1024) {
            // 28 samples a bit is the only pattern: 168 bytes a pixel, 56 of trailer and 1,146 of reset at each end.
            assertThatThrownBy(() -> Strip.open("pi13", length, "spi:0.0"))
                    .hasFieldOrPropertyWithValue("reason", ConfigurationException.Reason.FRAME_TOO_LONG)
                    .hasMessageContaining("At most " + (65_532 - 56 - 2 * 1146) / 168 + " pixels");
            return;
        }
        Shows.assertDrives(Strip.open(part.alias(), length, "spi:0.0"), part, spidev);
    }

    @ParameterizedTest
    @EnumSource(names = {"PI556", "PI20", "PI33", "PC20"})
    void anUnknownBoardGetsAPlanThatHoldsOnEveryKnownClock(Datasheet part) {
        new FakePi(root).board("future", "9999");
        for (int megahertz : new int[] {200, 250, 400, 500, 550}) {
            spidev.set("SPIDEV_BASE_HZ", megahertz * 1_000_000);
            Shows.assertDrives(Strip.open(part.alias(), 3, "spi:0.0"), part, spidev);
        }
    }

    @Test
    void anUnknownBoardIsAskedForItsClockWhenNoPlanHoldsOnAll() {
        new FakePi(root).board("future", "9999");
        assertThatThrownBy(() -> Strip.open("pi13", 3, "spi:0.0")).hasMessageContaining("core-hz");
        spidev.set("SPIDEV_BASE_HZ", 600_000_000);
        Shows.assertDrives(Strip.open("pi13", 3, "spi:0.0?core-hz=600000000"), Datasheet.PI13, spidev);
    }

    @Test
    void aShortFrameLeadsWithAResetAndIsLongEnoughForDma() {
        Strip.open("pi556", 1, "spi:0.1").close();
        Burst burst = spidev.take().get(0);
        assertThat(burst.device()).isEqualTo("spidev0.1");
        assertThat(burst.samples().length).isGreaterThanOrEqualTo(96);
        assertThat(burst.runs().get(0) * 1e9 * burst.divider() / burst.baseHz()).isGreaterThan(80_000);
    }

    @ParameterizedTest
    @CsvSource({"4096,spi:0.0", "1000,spi:1.0", "1000000,spi:0.0"})
    void aTwoWireFrameIsSplitToFit(int buffer, String address) {
        new FakePi(root).buffer(buffer);
        Shows.assertDrives(Strip.open("pc20", 20_000, address), Datasheet.PC20, spidev);
    }

    @Test
    void undoesAModeThatAnotherProgramLeft() {
        spidev.set("SPIDEV_MODE", 3);
        Shows.assertDrives(Strip.open("pc20", 1, "spi:0.0"), Datasheet.PC20, spidev);
    }
}
