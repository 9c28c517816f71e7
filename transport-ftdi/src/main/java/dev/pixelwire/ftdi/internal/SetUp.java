package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a user does to make a computer ready for a cable. */
final class SetUp {
    static final String PASS_USB_THROUGH =
            "In a container, pass /dev/bus/usb through; in WSL, attach the cable with usbipd; or run on the host.";

    /** By the names in the ID and ID_LIKE of os-release. */
    private static final Map<String, String> INSTALL_COMMANDS = Map.of(
            "debian", "sudo apt install libftdi1-2",
            "ubuntu", "sudo apt install libftdi1-2",
            "fedora", "sudo dnf install libftdi",
            "arch", "sudo pacman -S libftdi",
            "suse", "sudo zypper install libftdi1-2",
            "alpine", "sudo apk add libftdi1");

    private SetUp() {}

    static String udevRule() {
        return "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"0403\", ATTR{idProduct}==\""
                + String.join("|", Chip.usableProductIds()) + "\", MODE=\"0660\", GROUP=\"plugdev\", TAG+=\"uaccess\"";
    }

    static String permissionCure() {
        return "For access without root, be in the group plugdev, put this udev rule in"
                + " /etc/udev/rules.d/60-pixelwire.rules, and replug: " + udevRule();
    }

    static DeviceException noBus(String problem) {
        return new DeviceException(
                DeviceException.Reason.NO_BUS, problem + ": this system shows no USB bus.", PASS_USB_THROUGH);
    }

    static String installLibftdi() {
        return installLibftdi(System.getProperty("os.name"), osRelease());
    }

    static String installLibftdi(String osName, List<String> osRelease) {
        if (osName.startsWith("Windows")) {
            // libftdi1 would need the cable's Windows driver replaced.
            return "Install FTDI's D2XX (CDM) driver from ftdichip.com, and use that.";
        }
        if (osName.startsWith("Mac")) {
            return "Install libftdi1: brew install libftdi";
        }
        return osRelease.stream()
                .filter(line -> line.startsWith("ID=") || line.startsWith("ID_LIKE="))
                .flatMap(line -> Stream.of(line.split("[=\"' ]+")))
                .filter(INSTALL_COMMANDS::containsKey)
                .findFirst()
                .map(name -> "Install libftdi1: " + INSTALL_COMMANDS.get(name))
                .orElse("Install this system's package of libftdi1, which may be called libftdi.");
    }

    private static List<String> osRelease() {
        try {
            return Files.readAllLines(Path.of("/etc/os-release"));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
