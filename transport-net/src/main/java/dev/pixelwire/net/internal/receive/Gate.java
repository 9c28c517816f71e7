package dev.pixelwire.net.internal.receive;

import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Admits the addresses in some ranges, or all if there are none. */
final class Gate {
    private final List<AddressRange> ranges;
    private @Nullable InetAddress last;
    private boolean lastAdmitted;

    Gate(List<AddressRange> ranges) {
        this.ranges = ranges;
    }

    /** Remembers its last answer, since working one out makes garbage. */
    boolean admits(InetAddress address) {
        if (ranges.isEmpty()) {
            return true;
        }
        if (!address.equals(last)) {
            last = address;
            lastAdmitted = ranges.stream().anyMatch(range -> range.contains(address));
        }
        return lastAdmitted;
    }
}
