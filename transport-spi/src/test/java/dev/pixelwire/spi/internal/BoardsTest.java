package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.transport.Device;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where boards and buses differ from SPI0 of a Pi 4. */
class BoardsTest {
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

    private void enable(String device) {
        pi.write("sys/class/spidev/spidev" + device, "");
    }

    private void beAPi5() {
        FakePi.at(root, 200);
        spidev.set("SPIDEV_BASE_HZ", 200_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0", "4.0", "5.1", "6.0"})
    void aPi4BusWithoutDmaTakesOnlyGapSafePlansAndWarns(String device) {
        enable(device);
        assertThatThrownBy(() -> Strip.builder("pi13", 3).plan("spi:" + device))
                .hasFieldOrPropertyWithValue("reason", ConfigurationException.Reason.NO_PLAN)
                .hasMessageContainingAll("no DMA", "spi:0.0", "timing=gap-safe");
        Strip strip = Strip.open("pi556", 3, "spi:" + device);
        assertThat(strip.plan().warnings()).singleElement().asString().contains("no DMA");
        Shows.assertDrives(strip, Datasheet.PI556, spidev);
        assertThat(Strip.builder("pc20", 3).plan("spi:" + device).warnings()).isEmpty();
    }

    /** The pin keeps the last sample of a byte through the pause, so that sample must be low. */
    @ParameterizedTest
    @CsvSource({"pi556,strict", "pi20,strict", "pi33,strict", "pi13,gap-safe"})
    void noPauseOnThatBusFallsInAHighPulse(String chip, String timing) {
        enable("3.0");
        try (Strip strip = Strip.open(chip, 3, "spi:3.0?timing=" + timing)) {
            strip.fill(Pixel.WHITE);
            strip.show();
            byte[] samples = spidev.take().get(0).samples();
            assertThat(IntStream.range(0, samples.length).map(i -> samples[i]))
                    .anyMatch(eight -> eight != 0)
                    .allMatch(eight -> (eight & 1) == 0);
        }
    }

    @Test
    void thePi5HasDmaOnEveryBus() {
        beAPi5();
        assertThat(Strip.builder("pi13", 3).plan("spi:3.0").warnings()).isEmpty();
    }

    @Test
    void thePi5SendsLongFramesWhole() {
        beAPi5();
        pi.buffer(65_536);
        assertThatThrownBy(() -> Strip.open("pi556", 6000, "spi:0.0"))
                .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.BUFFER_TOO_SMALL);
        assertThat(Strip.builder("pi13", 1024).plan("spi:0.0").warnings())
                .anyMatch(warning -> warning.contains("larger spidev.bufsiz"));
        pi.buffer(8 << 20);
        assertThat(Strip.builder("pi13", 1024).plan("spi:0.0").warnings()).isEmpty();
        Shows.assertDrives(Strip.open("pi556", 6000, "spi:0.0"), Datasheet.PI556, spidev);
        assertThatThrownBy(() -> Strip.builder("pi13", 100_000).plan("spi:0.0?core-hz=250000000"))
                .hasMessageContaining("at most 4194304");
    }

    @Test
    void thePi5sBootFlashIsNoPlaceForFrames() {
        beAPi5();
        enable("10.0");
        assertThatThrownBy(() -> Strip.open("pc20", 1, "spi:10.0")).hasMessageContaining("boots from");
        assertThat(new SpiTransport().devices())
                .filteredOn(device -> device.obstacle().isPresent())
                .extracting(Device::address)
                .containsExactly("spi:10.0");
    }

    private void beAnotherBoard() {
        pi.write("proc/device-tree/model", "Radxa ROCK 4\0")
                .write("proc/device-tree/compatible", "radxa,rockpi4\0rockchip,rk3399\0");
        spidev.set("SPIDEV_BASE_HZ", 120_000_000);
    }

    @ParameterizedTest
    @CsvSource({"0.0,true", "1.0,true", "7.0,false", "0.3,false", "32766.0,false"})
    void anySpidevWorksAndPi4jIsUsedWhereItReaches(String device, boolean throughPi4j) {
        beAnotherBoard();
        enable(device);
        spidev.set("SPIDEV_MODE", 3);
        int before = spidev.count("duplex_transfers");
        for (Datasheet part : Datasheet.values()) {
            Strip strip = Strip.open(part.alias(), 9, "spi:" + device + "?core-hz=120000000");
            assertThat(strip.plan().warnings()).isEmpty();
            Shows.assertDrives(strip, part, spidev);
        }
        assertThat(spidev.count("duplex_transfers") > before).isEqualTo(throughPi4j);
        assertThat(new SpiTransport().devices()).extracting(Device::address).contains("spi:" + device);
    }

    @ParameterizedTest
    @CsvSource({"5,IO", "110,TIMEOUT", "90,BUFFER_TOO_SMALL"})
    void aDirectTransferNamesItsFaultAndRecovers(int errno, DeviceException.Reason reason) {
        enable("7.0");
        Strip strip = Strip.open("pc20", 2000, "spi:7.0");
        spidev.set("SPIDEV_FAULT", errno);
        assertThatThrownBy(strip::show).hasFieldOrPropertyWithValue("reason", reason);
        spidev.take();
        Shows.assertDrives(strip, Datasheet.PC20, spidev);
    }

    @Test
    void anotherBoardIsToldNothingOfAPi() {
        beAnotherBoard();
        Plan plan = Strip.builder("pc20", 1).plan("spi:0.0?core-hz=120000000");
        assertThat(plan.port().wiring(plan.chip().signal()))
                .anyMatch(line -> line.contains("SPI0 SCLK"))
                .noneMatch(line -> line.contains("header pin"));
        assertThat(plan.port().logicVolts()).isEmpty();
        assertThatThrownBy(() -> Strip.open("pc20", 1, "spi:9.0"))
                .hasMessageContaining("overlay")
                .hasMessageNotContaining("config");
        assertThatThrownBy(() -> Strip.open("pi556", 2000, "spi:0.0?core-hz=120000000"))
                .hasMessageContaining("spidev.bufsiz")
                .hasMessageNotContaining("/boot");
    }
}
