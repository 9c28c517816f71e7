package dev.pixelwire.net.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.net.Protocol;

/**
 * How a picture's bytes lie over consecutive DMX universes, for senders and receivers alike.
 *
 * @param slots how many are used in each universe but the last
 */
public record Universes(int first, int slots, int bytes) {
    public static final int MAX_SLOTS = 512;

    /** Stands for as many whole pixels as fit, which is 510 slots of RGB and 512 of RGBW. */
    public static final int COMMON_SLOTS = 510;

    /** Applies the meaning of {@link #COMMON_SLOTS}. */
    public static Universes of(int first, int slots, int pixels, int pixelBytes) {
        int used = slots == COMMON_SLOTS ? MAX_SLOTS - MAX_SLOTS % pixelBytes : slots;
        return new Universes(first, used, pixels * pixelBytes);
    }

    /** Returns these, unless they run past the protocol's last universe. */
    public Universes upTo(int highest, Protocol protocol) {
        if (last() > highest) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    "The pixels need " + this + ", but " + protocol + " ends at " + highest + ".",
                    "Start at a lower universe, use more slots of each, or take fewer pixels.");
        }
        return this;
    }

    public int count() {
        return (bytes + slots - 1) / slots;
    }

    public int last() {
        return first + count() - 1;
    }

    public boolean contains(int universe) {
        return universe >= first && universe <= last();
    }

    /** Returns how many slots are used in the universe at this index from the first. */
    public int slotsAt(int index) {
        return Math.min(slots, bytes - index * slots);
    }

    @Override
    public String toString() {
        return count() == 1 ? "universe " + first : "universes " + first + " to " + last();
    }
}
