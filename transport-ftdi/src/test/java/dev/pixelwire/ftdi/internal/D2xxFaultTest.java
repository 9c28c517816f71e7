package dev.pixelwire.ftdi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.transport.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class D2xxFaultTest extends FtdiFaults {
    D2xxFaultTest() {
        super(Rig.D2XX);
    }

    /** The stand-in aborts the process if it is opened now, as the real library does. */
    @Test
    void survivesWithoutAUsbBus() {
        bus.set("D2XX_LIST_STATUS", 18);
        assertFails(() -> open("ftdi:FT1"), Reason.NO_BUS, "no USB bus", "/dev/bus/usb");
        assertThat(new FtdiTransport().diagnose())
                .extracting(Finding::level)
                .containsExactly(Finding.Level.OK, Finding.Level.PROBLEM);
    }

    @Test
    void aHeldCableGetsEveryCure() {
        bus.set("D2XX_OPEN_STATUS", 3);
        assertFails(() -> open("ftdi:"), Reason.BUSY, "FT_DEVICE_NOT_OPENED", "ftdi_sio");
        bus.set("D2XX_OPEN_STATUS", 0).set("D2XX_DEVICES", "3,1,,");
        assertFails(() -> open("ftdi:"), Reason.BUSY, "ftdi_sio", "driver=libftdi", "udev");
        assertFails(() -> open("ftdi:FT1"), Reason.NOT_FOUND, "it may be that one");
    }

    @Test
    void doctorNamesTheDriverAndASlowLink() {
        bus.set("D2XX_DEVICES", "8,0,FT1,Cable");
        assertThat(new FtdiTransport().diagnose())
                .satisfiesExactly(
                        driver -> assertThat(driver.detail()).startsWith("D2XX, version 1.4.24"),
                        cable -> assertThat(cable.nextStep().orElseThrow()).contains("isolator"));
    }

    @Test
    void namesAWrongLibrary(@TempDir Path directory) throws IOException {
        assertFails(
                () -> D2xxLibrary.open(directory.resolve("none.so").toString()),
                Reason.DRIVER_UNAVAILABLE,
                "none.so",
                "PIXELWIRE_D2XX");
        byte[] foreign = Files.readAllBytes(StandIn.file("d2xx"));
        // ELF's e_machine: 32-bit ARM.
        foreign[18] = 40;
        Path file = Files.write(directory.resolve("arm.so"), foreign);
        assertFails(
                () -> D2xxLibrary.open(file.toString()),
                Reason.DRIVER_UNAVAILABLE,
                "another architecture",
                System.getProperty("os.arch"));
    }
}
