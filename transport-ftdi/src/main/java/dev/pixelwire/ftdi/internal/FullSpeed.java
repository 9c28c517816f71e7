package dev.pixelwire.ftdi.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.Timing;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a cable can do behind a full-speed hub or a USB isolator, where it does not get high speed. */
final class FullSpeed {
    /** At most 19 packets of 64 bytes fit in each millisecond. */
    static final long MOST_HZ = 19 * 64 * 8 * 1000;

    static final String FACT = "is on a full-speed USB link, which carries at most 9.7 Mbit/s";
    static final String CURE = "Plug it into a high-speed port, with no full-speed hub or USB isolator between.";

    private FullSpeed() {}

    static Capabilities.Builder capabilities(List<SampleRate> rates, Signal signal) {
        Capabilities.Builder builder = Capabilities.builder(
                        rates.stream().filter(rate -> rate.hz() <= MOST_HZ).toList())
                .noPlanAdvice("The cable " + FACT + ". " + CURE);
        return signal.survivesPauses()
                ? builder
                : builder.warning("The cable " + FACT + ", and other traffic on it can spoil a frame. " + CURE);
    }

    /** Returns the plan itself if the cable carries it, or else a slower one: it was made before the cable was here. */
    static Plan carried(Cable cable, Plan plan) {
        if (!cable.isSlowed()
                || plan.rate().hz() <= MOST_HZ
                || plan.chip().signal().survivesPauses()) {
            return plan;
        }
        String problem = "ftdi:" + cable.serial() + " " + FACT + ", but the plan needs " + plan.rate() + ".";
        if (plan.chip().signal() instanceof TwoWire) {
            throw new DeviceException(DeviceException.Reason.UNSUITABLE, problem, CURE + " Or lower clock-hz.");
        }
        try {
            return Strip.builder(plan.chip(), plan.length())
                    .timing(plan.isGapSafe() ? Timing.GAP_SAFE : Timing.STRICT)
                    .plan(new Slowed(plan.port()));
        } catch (ConfigurationException noSlowerPlan) {
            throw new DeviceException(DeviceException.Reason.UNSUITABLE, problem, CURE, noSlowerPlan);
        }
    }

    private record Slowed(Port port) implements Port {
        @Override
        public Capabilities capabilities(Signal signal) {
            return FtdiPort.capabilities(signal, true);
        }

        @Override
        public Link open(Plan plan) {
            return port.open(plan);
        }
    }

    /** Returns whether Linux's list of USB devices has such a cable. Reading it needs no native code. */
    static boolean isListedIn(Path usbDevices) {
        try (Stream<Path> devices = Files.list(usbDevices)) {
            return devices.anyMatch(device -> attribute(device, "idVendor").equals("0403")
                    && attribute(device, "speed").equals("12")
                    && Chip.usableProductIds().contains(attribute(device, "idProduct")));
        } catch (IOException | UncheckedIOException noBus) {
            return false;
        }
    }

    private static String attribute(Path device, String name) {
        try {
            return Files.readString(device.resolve(name)).strip();
        } catch (IOException anInterfaceOrGone) {
            return "";
        }
    }
}
