package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Plan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Lists, chooses and opens cables. D2XX keeps one list for the whole process, so all of this is under one lock. A cable
 * is opened only straight from a list that holds it: with no USB bus, {@code FT_Open} kills the JVM.
 */
final class Cables {
    /** A cable that a strip has claimed stays its own even while it is unplugged. */
    private static final Set<String> CLAIMED = new TreeSet<>();

    private Cables() {}

    static synchronized List<Cable> attached(Driver driver) {
        return driver.attached();
    }

    /** Claims the cable with this serial number, or the only one if it is empty, and returns its identity. */
    static synchronized String claim(Driver driver, String serial) {
        List<Cable> attached = driver.attached();
        Set<String> candidates = new TreeSet<>(CLAIMED);
        attached.stream().filter(Cable::isUsable).map(Cable::identity).forEach(candidates::add);
        if (serial.isEmpty() && candidates.size() != 1) {
            throw candidates.isEmpty()
                    ? noneUsable(driver, attached)
                    : new DeviceException(
                            Reason.AMBIGUOUS,
                            "Several FTDI channels could be meant. " + listing(attached),
                            "Name one by its serial number, as in ftdi:"
                                    + candidates.stream()
                                            .min(Comparator.comparing(CLAIMED::contains))
                                            .orElseThrow() + ".");
        }
        String identity = serial.isEmpty() ? candidates.iterator().next() : serial;
        if (CLAIMED.contains(identity)) {
            throw new DeviceException(
                    Reason.ALREADY_OPEN,
                    "ftdi:" + identity + " is already open in this process.",
                    "Close the other strip first, or share it through segment() views.");
        }
        find(driver, identity, attached);
        CLAIMED.add(identity);
        return identity;
    }

    static synchronized void release(String identity) {
        CLAIMED.remove(identity);
    }

    /** An open cable, and the plan that its link carries. */
    record Opened(Connection connection, Plan plan) {}

    static synchronized Opened open(Driver driver, String identity, Plan plan) {
        Cable cable = find(driver, identity, driver.attached());
        Plan carried = FullSpeed.carried(cable, plan);
        return new Opened(driver.open(cable), carried);
    }

    private static Cable find(Driver driver, String identity, List<Cable> attached) {
        List<Cable> matches = attached.stream()
                .filter(cable -> cable.identity().equals(identity))
                .toList();
        if (matches.size() > 1) {
            throw new DeviceException(
                    Reason.AMBIGUOUS,
                    "Several FTDI channels call themselves '" + identity + "'. " + listing(attached),
                    "Unplug all but one, or give each its own serial number with FTDI's FT_PROG.");
        }
        if (matches.isEmpty()) {
            if (has(attached, Cable.Access.NO_PERMISSION)) {
                throw noPermission(attached);
            }
            boolean mayBeHidden = attached.stream()
                    .anyMatch(cable -> cable.access() == Cable.Access.HELD
                            && cable.serial().isEmpty());
            throw new DeviceException(
                    Reason.NOT_FOUND,
                    "No FTDI cable with the serial number '" + identity + "' is to be seen. " + listing(attached),
                    "Plug it in, or use a serial number from the list."
                            + (mayBeHidden
                                    ? " A held cable shows no serial number, so it may be that one. "
                                            + driver.heldCure()
                                    : ""));
        }
        if (!matches.get(0).isUsable()) {
            throw unusable(driver, "ftdi:" + identity, matches, attached);
        }
        return matches.get(0);
    }

    static DeviceException noneUsable(Driver driver, List<Cable> attached) {
        if (!attached.isEmpty()) {
            return unusable(driver, "The FTDI cable", attached, attached);
        }
        // libusb finds nothing, and no fault, where there is no bus.
        boolean noBus = System.getProperty("os.name").equals("Linux") && !Files.exists(Path.of("/dev/bus/usb"));
        return new DeviceException(
                Reason.NOT_FOUND,
                "No FTDI cable is attached.",
                "Plug in one with an FT232H, FT2232H or FT4232H, such as a C232HM."
                        + (noBus ? " " + SetUp.PASS_USB_THROUGH : ""));
    }

    private static DeviceException unusable(Driver driver, String what, List<Cable> meant, List<Cable> attached) {
        if (has(meant, Cable.Access.NO_PERMISSION)) {
            return noPermission(attached);
        }
        return has(meant, Cable.Access.HELD)
                ? new DeviceException(
                        Reason.BUSY,
                        what + " is held by a driver or another program, or closed to this user. " + listing(attached),
                        driver.heldCure())
                : new DeviceException(
                        Reason.UNSUITABLE,
                        what + " has no 60 MHz MPSSE, so it cannot time pulses. " + listing(attached),
                        "Use an FT232H, an FT2232H, or channel A or B of an FT4232H.");
    }

    private static DeviceException noPermission(List<Cable> attached) {
        return new DeviceException(
                Reason.NO_PERMISSION,
                "This user has no permission to open an FTDI cable, or to read its serial number. " + listing(attached),
                SetUp.permissionCure());
    }

    private static boolean has(List<Cable> cables, Cable.Access access) {
        return cables.stream().anyMatch(cable -> cable.access() == access);
    }

    private static String listing(List<Cable> attached) {
        return attached.isEmpty()
                ? "None is attached."
                : attached.stream()
                        .map(cable -> cable.describe().toString())
                        .collect(Collectors.joining(", ", "Attached: ", "."));
    }
}
