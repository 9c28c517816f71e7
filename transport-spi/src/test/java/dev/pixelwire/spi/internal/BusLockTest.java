package dev.pixelwire.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Child;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The locks are the kernel's own, on the files that stand for the device nodes. */
class BusLockTest {
    @TempDir
    Path root;

    /** Holds a bus until its input ends. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            try (Strip strip = Strip.open("pc20", 1, arguments[0])) {
                System.out.println("holding " + strip);
                System.in.readAllBytes();
            }
        }
    }

    @Test
    void aSecondProcessIsBusyUntilTheFirstIsKilled() throws Exception {
        StandIn spidev = StandIn.spidev(root);
        Process holder = Child.start(
                root,
                Child.withStandIns(root, 500),
                List.of(Child.JAVA, "-cp", System.getProperty("java.class.path"), Holder.class.getName(), "spi:0.1"));
        try {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
            while (Files.size(root.resolve("out")) == 0 && holder.isAlive() && System.nanoTime() - deadline < 0) {
                Thread.sleep(20);
            }
            assertThat(root.resolve("out"))
                    .content()
                    .as(Files.readString(root.resolve("err")))
                    .startsWith("holding");
            for (String address : List.of("spi:0.0", "spi:0.1")) {
                assertThatThrownBy(() -> Strip.open("pi556", 1, address))
                        .hasFieldOrPropertyWithValue("reason", Reason.BUSY)
                        .hasMessageContainingAll("SPI bus 0", "another process");
            }
            Shows.assertDrives(Strip.open("pc20", 1, "spi:1.0"), Datasheet.PC20, spidev);
        } finally {
            holder.destroyForcibly().waitFor();
        }
        Shows.assertDrives(Strip.open("pi556", 1, "spi:0.0"), Datasheet.PI556, spidev);
        spidev.assertNothingLeft();
    }

    @Test
    void twoNamesForOneNodeDoNotLockEachOtherOut() throws IOException {
        StandIn spidev = StandIn.spidev(root);
        FakePi.at(root, 500);
        Files.createSymbolicLink(root.resolve("sys/class/spidev/spidev0.2"), Path.of("spidev0.0"));
        Shows.assertDrives(Strip.open("pi556", 1, "spi:0.2"), Datasheet.PI556, spidev);
        spidev.assertNothingLeft();
    }
}
