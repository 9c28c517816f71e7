package dev.pixelwire.ftdi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.StandIn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibftdiFaultTest extends FtdiFaults {
    LibftdiFaultTest() {
        super(Rig.LIBFTDI);
    }

    @Test
    void survivesWithoutAUsbBus() {
        bus.set("USB_NO_BUS", 1);
        assertFails(() -> open("ftdi:FT1"), Reason.NO_BUS, "no USB bus", "/dev/bus/usb");
    }

    @Test
    void noPermissionGetsTheUdevRule() {
        bus.set("USB_OPEN_ERROR", -3);
        assertFails(() -> open("ftdi:"), Reason.NO_PERMISSION, "udev", "6048");
        assertFails(() -> open("ftdi:FT1"), Reason.NO_PERMISSION, "plugdev");
        bus.set("D2XX_DEVICES", "5,0,A50,FT232R USB UART");
        assertFails(() -> open("ftdi:"), Reason.UNSUITABLE, "FT232R");
    }

    /** The USB requests with which libftdi1 resets a chip and sets its baud rate. */
    @ParameterizedTest
    @CsvSource({"0,status -6,a reset", "3,status -7,a baud rate"})
    void aChipThatRefusesARequestHasNotGone(int request, String status, String what) {
        bus.set("USB_REFUSED_REQUEST", request);
        assertFails(() -> open("ftdi:"), Reason.IO, status, "is attached", what, "Replug");
    }

    /** After a replug the device is there a moment before udev has opened it to the user. */
    @Test
    void waitsOutUdevAfterAReplug() {
        try (Strip strip = open("ftdi:")) {
            replug(StandIn.ONE_CABLE);
            bus.set("USB_OPEN_ERROR", -3);
            assertFails(strip::show, Reason.NO_PERMISSION, "udev");
            bus.set("USB_OPEN_ERROR", 0);
            strip.show();
            assertThat(bus.take()).hasSize(1);
        }
    }

    @Test
    void aChipThatSendsOnlyEmptyPacketsTimesOut() {
        try (Strip strip = open("ftdi:")) {
            bus.set("USB_PATIENT", 1).set("D2XX_FAULT", "mute");
            assertFails(strip::show, Reason.TIMEOUT, "did not confirm");
        }
    }

    @Test
    void takesOnlyItsOwnChannelFromTheSerialDriver() {
        bus.set("D2XX_DEVICES", "5,0,A50,FT232R USB UART;6,2,FT2A,Dual A;6,2,FT2B,Dual B");
        bus.count("detached");
        Strip.builder("pi556", 1).plan("ftdi:FT2B?driver=libftdi");
        assertFails(() -> open("ftdi:"), Reason.AMBIGUOUS, "FT2A");
        assertThat(bus.count("detached")).isZero();
        open("ftdi:FT2B").close();
        assertThat(bus.count("detached")).as("channel B of the second device").isEqualTo(1 << (4 + 1));
    }
}
