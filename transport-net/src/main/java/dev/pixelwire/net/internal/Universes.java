package dev.pixelwire.net.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.net.Protocol;

/**
 * How a picture's bytes lie over consecutive DMX universes, for senders and receivers alike. Indexes count universes
 * from the first.
 *
 * @param skipped how many slots of the first universe come before the picture
 * @param firstSlots how many the picture may use there
 * @param slots how many it may use in each of the others
 */
public record Universes(int first, int skipped, int firstSlots, int slots, int bytes) {
    public static final int MAX_SLOTS = 512;

    /** Unless pixels are split, stands for as many whole pixels as fit, which is 510 slots of RGB and 512 of RGBW. */
    public static final int COMMON_SLOTS = 510;

    /** Starts at the first slot, and splits pixels only if {@code slots} makes it so. */
    public static Universes of(int first, int slots, int pixels, int pixelBytes) {
        return of(first, 1, slots, false, pixels, pixelBytes);
    }

    /**
     * Lays pixels out from a slot of the first universe, counted from 1. Where the other universes hold whole pixels,
     * so does the first.
     *
     * @param split whether each of a universe's {@code slots} is used, even if a pixel then lies in two
     * @throws ConfigurationException if the first universe would hold nothing
     */
    public static Universes of(int first, int startSlot, int slots, boolean split, int pixels, int pixelBytes) {
        boolean asManyAsFit = !split && slots == COMMON_SLOTS;
        int lastSlot = asManyAsFit ? MAX_SLOTS : slots;
        int unit = asManyAsFit || (!split && slots % pixelBytes == 0) ? pixelBytes : 1;
        int room = lastSlot - startSlot + 1;
        if (room < unit) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    "A pixel of " + pixelBytes + " slots cannot start at slot " + startSlot + " of " + lastSlot + ".",
                    "Give a start slot from 1 to " + (lastSlot - unit + 1) + ", or start in the next universe.");
        }
        return new Universes(first, startSlot - 1, room - room % unit, lastSlot - lastSlot % unit, pixels * pixelBytes);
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
        return indexOf(bytes - 1) + 1;
    }

    public int last() {
        return first + count() - 1;
    }

    public boolean contains(int universe) {
        return universe >= first && universe <= last();
    }

    /** Returns the index of the universe that holds this byte of the picture. */
    public int indexOf(int offset) {
        return offset < firstSlots ? 0 : 1 + (offset - firstSlots) / slots;
    }

    /** Returns the byte of the picture that a universe starts with. */
    public int offsetAt(int index) {
        return index == 0 ? 0 : firstSlots + (index - 1) * slots;
    }

    /** Returns how many of a universe's slots come before the picture's. */
    public int skippedAt(int index) {
        return index == 0 ? skipped : 0;
    }

    /** Returns how many bytes of the picture a universe holds. */
    public int slotsAt(int index) {
        return Math.min(index == 0 ? firstSlots : slots, bytes - offsetAt(index));
    }

    @Override
    public String toString() {
        return count() == 1 ? "universe " + first : "universes " + first + " to " + last();
    }
}
