package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.spi.PiSpi;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnPi4jTest {
    private StandIn spidev;
    private Context context;

    @BeforeEach
    void boot(@TempDir Path root) {
        spidev = StandIn.spidev(root);
        FakePi.at(root, 500);
        context = Pi4J.newContextBuilder().add(LinuxFsSpiProvider.newInstance()).build();
    }

    @AfterEach
    void nothingIsLeft() {
        if (context != null) {
            assertThat(context.isShutdown())
                    .as("the app's context is shut down")
                    .isFalse();
            context.shutdown();
            spidev.assertNothingLeft();
        }
    }

    private Spi spi(int baud, SpiMode mode) {
        return context.create(Spi.newConfigBuilder(context)
                .id("mine")
                .provider("linuxfs-spi")
                .channel(1)
                .baud(baud)
                .mode(mode)
                .build());
    }

    @Test
    void theAppsContextServesStripAfterStrip() {
        for (Datasheet part : List.of(Datasheet.PI556, Datasheet.PC20)) {
            Shows.assertDrives(Strip.builder(part.alias(), 5).open(PiSpi.port(context, 0, 0)), part, spidev);
            assertThat(context.registry().all()).isEmpty();
        }
    }

    @Test
    void theAppsSpiStaysOpen() {
        StripBuilder builder = Strip.builder("pi33", 5);
        try (Spi spi = spi(PiSpi.baudFor(builder.plan("spi:0.1")), SpiMode.MODE_0)) {
            Shows.assertDrives(builder.open(PiSpi.port(spi)), Datasheet.PI33, spidev);
            assertThat(spidev.count("open_handles")).isOne();
            assertThatThrownBy(() -> builder.open(PiSpi.port(context, 0, 1)))
                    .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.BUSY);
        }
    }

    /** Pi4J before 4.0 takes the two chip selects for one address. */
    @Test
    void oneContextServesTheSameChipSelectOfTwoBuses() {
        try (Strip first = Strip.builder("pi556", 5).open(PiSpi.port(context, 0, 0))) {
            Shows.assertDrives(Strip.builder("pc20", 5).open(PiSpi.port(context, 1, 0)), Datasheet.PC20, spidev);
            Shows.assertDrives(first, Datasheet.PI556, spidev);
        }
    }

    @Test
    void aWrongBaudRateIsRefused() {
        try (Spi spi = spi(2_400_000, SpiMode.MODE_0)) {
            assertThatThrownBy(() -> Strip.builder("pi556", 5).open(PiSpi.port(spi)))
                    .hasMessageContainingAll("T1H", "PiSpi.baudFor");
        }
    }

    @Test
    void aWrongModeIsRefused() {
        try (Spi spi = spi(1_000_000, SpiMode.MODE_3)) {
            assertThatThrownBy(() -> PiSpi.port(spi)).hasMessageContaining("MODE_0");
        }
    }

    @Test
    void aContextWithoutTheProviderIsRefused() {
        Context bare = Pi4J.newContextBuilder().noAutoDetect().build();
        assertThatThrownBy(() -> Strip.builder("pi556", 5).open(PiSpi.port(bare, 0, 0)))
                .hasMessageContaining("linuxfs-spi");
        bare.shutdown();
    }
}
