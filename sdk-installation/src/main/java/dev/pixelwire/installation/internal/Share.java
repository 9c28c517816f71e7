package dev.pixelwire.installation.internal;

import dev.pixelwire.Plan;
import dev.pixelwire.transport.Address;
import java.util.Locale;
import java.util.Optional;

/** The universes or bytes that an output fills on a controller, which may serve others too. */
record Share(String controller, String option, long first, long end) {
    private static final int USUAL_SLOTS = 510;
    private static final int ALL_SLOTS = 512;

    static Optional<Share> of(Address address, Plan plan) {
        if (!plan.isColour()) {
            return Optional.empty();
        }
        return switch (address.scheme()) {
            case "ddp" -> Optional.of(of(address, 4048, "offset", 0, plan.frameBytes()));
            case "sacn" -> Optional.of(of(address, 5568, "universe", 1, universes(address, plan)));
            case "artnet" -> Optional.of(of(address, 6454, "universe", 0, universes(address, plan)));
            default -> Optional.empty();
        };
    }

    private static Share of(Address address, int usualPort, String option, long usualFirst, long count) {
        String host = address.target().toLowerCase(Locale.ROOT).replaceFirst(":" + usualPort + "$", "");
        long first = address.number(option, 0, Long.MAX_VALUE).orElse(usualFirst);
        String controller = host + " " + address.option("interface").orElse("");
        return new Share(controller, option, first, first + count);
    }

    private static long universes(Address address, Plan plan) {
        long slots = address.number("slots", 1, ALL_SLOTS).orElse(USUAL_SLOTS);
        long pixels = Math.max(1, (slots == USUAL_SLOTS ? ALL_SLOTS : slots) / (plan.frameBytes() / plan.length()));
        return (plan.length() + pixels - 1) / pixels;
    }

    boolean overlaps(Share other) {
        return controller.equals(other.controller) && first < other.end && other.first < end;
    }

    @Override
    public String toString() {
        return (option.equals("offset") ? "bytes " : "universes ") + first + " to " + (end - 1);
    }
}
