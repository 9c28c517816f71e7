package dev.pixelwire.net.internal.send;

import dev.pixelwire.net.internal.Universes;

/** The slots of each universe's packet for the frame last written. Those before the start slot are 0. */
public final class Levels {
    private final Universes universes;
    private final byte[] slots;

    public Levels(Universes universes) {
        this.universes = universes;
        slots = new byte[universes.skipped() + universes.bytes()];
    }

    public void set(byte[] colours) {
        System.arraycopy(colours, 0, slots, universes.skipped(), universes.bytes());
    }

    /** Returns all the universes' slots, end to end. */
    public byte[] slots() {
        return slots;
    }

    public int startAt(int index) {
        return index == 0 ? 0 : universes.skipped() + universes.offsetAt(index);
    }

    public int countAt(int index) {
        return universes.skippedAt(index) + universes.slotsAt(index);
    }
}
