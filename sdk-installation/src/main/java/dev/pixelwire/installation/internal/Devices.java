package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.share.Share;
import dev.pixelwire.transport.Address;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds two outputs on one device before either is opened. */
final class Devices {
    /** These say how to send, not where. */
    private static final Set<String> MANNER = Set.of("order", "invert", "reset-us", "timing", "clock-hz", "driver");

    private Devices() {}

    static boolean isSimulated(Address address) {
        return address.scheme().equals("sim") || address.scheme().equals("null");
    }

    static void checkApart(List<PlannedOutput> earlier, PlannedOutput output) {
        for (int i = 0; i < earlier.size(); i++) {
            PlannedOutput other = earlier.get(i);
            checkShares(other, i + 1, output);
            Optional<String> shared = shared(other, output);
            if (shared.isPresent()) {
                throw output.addressPlace()
                        .mistake(
                                Reason.BAD_ADDRESS,
                                shared.get() + " is named twice: output " + (i + 1) + " has " + other.address()
                                        + ", and output " + (earlier.size() + 1) + " has " + output.address() + ".",
                                "Give each output a device of its own. Strips that are chained on one wire are one"
                                        + " output.");
            }
        }
    }

    private static void checkShares(PlannedOutput other, int number, PlannedOutput output) {
        Share.clash(other.plan(), number, output.plan()).ifPresent(clash -> {
            throw output.addressPlace()
                    .mistake(Reason.BAD_ADDRESS, output.parsedAddress() + " " + clash.problem(), clash.advice());
        });
    }

    private static Optional<String> shared(PlannedOutput one, PlannedOutput other) {
        Optional<String> exclusive = one.plan().port().exclusiveDevice();
        if (exclusive.isPresent() && exclusive.equals(other.plan().port().exclusiveDevice())) {
            return exclusive;
        }
        Address first = one.parsedAddress();
        Address second = other.parsedAddress();
        if (isSimulated(first) || !first.scheme().equals(second.scheme())) {
            return Optional.empty();
        }
        // Without a serial number, ftdi: is whichever cable is attached.
        boolean anyCable = first.scheme().equals("ftdi")
                && (first.target().isEmpty() || second.target().isEmpty());
        return anyCable || destination(first).equals(destination(second))
                ? Optional.of("One device")
                : Optional.empty();
    }

    private static String destination(Address address) {
        List<String> options = address.optionNames().stream()
                .filter(name -> !MANNER.contains(name))
                .sorted()
                .map(name -> name + "=" + address.option(name).orElseThrow())
                .toList();
        return address.target().toLowerCase(Locale.ROOT) + options;
    }
}
