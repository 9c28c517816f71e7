package dev.pixelwire.net;

/** The DMX slots from one to another, both included. Slots count from 1. */
public final class SlotRange {
    private final int firstUniverse;
    private final int firstSlot;
    private final int lastUniverse;
    private final int lastSlot;

    SlotRange(int firstUniverse, int firstSlot, int lastUniverse, int lastSlot) {
        this.firstUniverse = firstUniverse;
        this.firstSlot = firstSlot;
        this.lastUniverse = lastUniverse;
        this.lastSlot = lastSlot;
    }

    /** Returns the universe of the first slot. */
    public int firstUniverse() {
        return firstUniverse;
    }

    /** Returns the first slot. */
    public int firstSlot() {
        return firstSlot;
    }

    /** Returns the universe of the last slot. */
    public int lastUniverse() {
        return lastUniverse;
    }

    /** Returns the last slot. */
    public int lastSlot() {
        return lastSlot;
    }

    @Override
    public String toString() {
        return "universe " + firstUniverse + " slot " + firstSlot + " to universe " + lastUniverse + " slot "
                + lastSlot;
    }
}
