package dev.pixelwire.net.internal.send;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.internal.share.Share;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import java.util.Locale;

/** A port that lays pixels over DMX universes. */
public abstract class UniversePort extends NetPort implements Share.Taker {
    protected final int first;
    private final int highest;
    private final int slots;
    private final int startSlot;
    private final boolean split;

    /** The protocol's lowest universe is also the default. */
    protected UniversePort(Protocol protocol, Address address, Resolver resolver, int lowest, int highest) {
        super(protocol, address, resolver);
        this.highest = highest;
        first = (int) address.number("universe", lowest, highest).orElse(lowest);
        slots = (int) address.number("slots", 3, Universes.MAX_SLOTS).orElse(Universes.COMMON_SLOTS);
        startSlot = (int) address.number("start-slot", 1, Universes.MAX_SLOTS).orElse(1);
        split = isOn(address, "split-pixels", "true or false");
    }

    protected abstract boolean syncs();

    /** Reads an option as true or false. */
    protected static boolean isOn(Address address, String option, String choices) {
        String value = address.option(option).orElse("false");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new ConfigurationException(
                        ConfigurationException.Reason.BAD_OPTION,
                        "Address option " + option + " cannot be '" + value + "'.",
                        "Give " + choices + ".");
        };
    }

    protected final Universes universes(int length, int channels) {
        Universes universes = Universes.of(first, startSlot, slots, split, length, channels);
        if (!split && universes.slots() % channels != 0) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "slots=" + slots + " would split a pixel of " + channels + " channels between two universes.",
                    "Give a multiple of " + channels + ", such as " + Math.max(channels, slots - slots % channels)
                            + ", or add split-pixels=true, and set the controller to the same.");
        }
        return universes.upTo(highest, protocol);
    }

    @Override
    public final ColourCapabilities colourCapabilities(int length, int channels) {
        universes(length, channels);
        return OVER_UDP;
    }

    /** Whole universes, since a packet sets every slot from the first. */
    @Override
    public final Share share(Plan plan) {
        Universes universes = universes(plan.length(), channels(plan));
        return new Share(
                controller(),
                first,
                universes.last(),
                universes.toString(),
                "Let it begin after that one, with universe=" + (universes.last() + 1)
                        + ". Outputs cannot share a universe, since each would blank the other's slots.");
    }

    @Override
    protected final String packing(int length, int channels) {
        Universes universes = universes(length, channels);
        String start = startSlot == 1 ? "" : ", from slot " + startSlot + " (those before it are sent as 0)";
        String each = universes.slots() % channels == 0
                ? pixels(universes.slots() / channels, channels) + " (" + universes.slots() + " slots)"
                : universes.slots() + " slots";
        return universes + start + ", with up to " + each + " in each"
                + (split ? ", and pixels split between them" : "") + "; " + packets(universes.count())
                + (syncs() ? " and a sync" : "");
    }

    protected final String slotsAdvice() {
        return "start it at DMX address " + startSlot + ", with " + slots + " slots in each universe"
                + (split
                        ? ", and let pixels cross universes"
                        : slots == Universes.COMMON_SLOTS ? ", or 512 for RGBW" : "");
    }

    @Override
    public String toString() {
        return super.toString() + " from universe " + first + (startSlot == 1 ? "" : ", slot " + startSlot);
    }
}
