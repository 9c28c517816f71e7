package dev.pixelwire;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.plan.LineOptions;
import dev.pixelwire.transport.Address;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/**
 * What an address's options say about the strip at its far end.
 *
 * @param given the names of all the SDK's own options that the address has
 */
record LineWishes(Optional<String> order, OptionalLong resetMicros, boolean inverter, Set<String> given) {
    static final LineWishes NONE = new LineWishes(Optional.empty(), OptionalLong.empty(), false, Set.of());

    private static final String ORDER = "order";
    private static final String RESET = "reset-us";
    private static final String INVERT = "invert";

    /** Checks the address's option names. One that the transport declares is the transport's alone. */
    static LineWishes of(Address address, Set<String> transportOptions) {
        Set<String> known = new TreeSet<>(transportOptions);
        known.addAll(LineOptions.NAMES);
        known.addAll(List.of(ORDER, RESET, INVERT));
        for (String option : address.optionNames()) {
            if (!known.contains(option)) {
                throw new ConfigurationException(
                        Reason.BAD_OPTION,
                        "Address '" + address + "' has the unknown option '" + option + "'.",
                        Names.suggestion(option, known) + "It takes: " + String.join(", ", known) + ".");
            }
        }
        Set<String> given = new TreeSet<>(address.optionNames());
        given.removeAll(transportOptions);
        return new LineWishes(
                given.contains(ORDER) ? address.option(ORDER) : Optional.empty(),
                given.contains(RESET) ? address.number(RESET, 1, 500_000) : OptionalLong.empty(),
                given.contains(INVERT) && isTrue(address.option(INVERT).orElseThrow()),
                given);
    }

    private static boolean isTrue(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new ConfigurationException(
                        Reason.BAD_OPTION, "Address option invert cannot be '" + text + "'.", "Give true or false.");
        };
    }

    void refuseTiming(Object colourPort) {
        for (String option : given) {
            if (!option.equals(ORDER)) {
                throw new ConfigurationException(
                        Reason.BAD_OPTION,
                        option + " does not apply to " + colourPort + ", which takes colours and makes no waveform.",
                        "Leave it out, and set the timing on the far controller.");
            }
        }
    }

    /** Returns the chip as the port must drive it, so that neither planner nor transport knows of these options. */
    ChipProfile applyTo(ChipProfile chip) {
        if (resetMicros.isEmpty() && !inverter) {
            return chip;
        }
        if (!(chip.signal() instanceof SingleWire signal)) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    (inverter ? INVERT : RESET) + " does not apply to " + chip
                            + ", a two-wire part with its own clock line.",
                    "Leave it out.");
        }
        long longestLow = Math.max(signal.zeroLow().minNanos(), signal.oneLow().minNanos());
        if (reset(signal).toNanos() <= longestLow) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    "A reset-us of " + resetMicros.orElseThrow() + " is no longer than the low of a bit of " + chip
                            + ".",
                    "Give more than " + longestLow / 1000 + ".");
        }
        SingleWire.Builder changed = SingleWire.builder()
                .zero(signal.zeroHigh(), signal.zeroLow())
                .one(signal.oneHigh(), signal.oneLow())
                .period(signal.period())
                .reset(reset(signal));
        return chip.withSignal((signal.idlesHigh() != inverter ? changed.inverted() : changed).build());
    }

    private Duration reset(SingleWire signal) {
        return resetMicros.isPresent() ? Duration.ofNanos(resetMicros.getAsLong() * 1000) : signal.reset();
    }

    List<String> warnings(ChipProfile chip) {
        if (chip.signal() instanceof SingleWire signal && reset(signal).compareTo(signal.reset()) < 0) {
            return List.of("A reset-us of " + resetMicros.orElseThrow() + " is under the "
                    + signal.reset().toNanos() / 1000 + " that the datasheet of " + chip
                    + " asks for. If frames run together, leave it out.");
        }
        return List.of();
    }
}
