package dev.pixelwire.internal.share;

import dev.pixelwire.Plan;
import java.util.Optional;

/**
 * The part of a controller that one output fills, from {@code first} to {@code last} inclusive, in any unit.
 *
 * @param controller the same text for all ports that reach the same units, and for no others
 * @param description what is filled, such as {@code universes 1 to 3}
 * @param advice a sentence that says how another output can keep clear of this one
 */
public record Share(String controller, long first, long last, String description, String advice) {
    /** A port whose controller may take other outputs beside it. */
    public interface Taker {
        Share share(Plan plan);
    }

    /**
     * An output that would overwrite an earlier one.
     *
     * @param problem goes on from the later output's name
     */
    public record Clash(String problem, String advice) {}

    /** Compares an output with an earlier one, which has this number, counted from 1. */
    public static Optional<Clash> clash(Plan earlier, int number, Plan later) {
        if (!(earlier.port() instanceof Taker one && later.port() instanceof Taker other)) {
            return Optional.empty();
        }
        Share taken = one.share(earlier);
        Share wanted = other.share(later);
        if (!taken.controller.equals(wanted.controller) || taken.last < wanted.first || wanted.last < taken.first) {
            return Optional.empty();
        }
        return Optional.of(new Clash(
                "fills " + wanted.description + ", but output " + number + " fills " + taken.description + " there.",
                taken.advice));
    }
}
