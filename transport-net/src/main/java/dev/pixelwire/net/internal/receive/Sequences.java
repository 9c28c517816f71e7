package dev.pixelwire.net.internal.receive;

import java.util.Arrays;

/** One source's last sequence number for each universe. */
public final class Sequences {
    private static final int NONE = -1;

    /** A step further back than this is a sender that has restarted. */
    private static final int LATEST = -19;

    private final int[] last;

    /** Some senders never count, so a number may repeat until it has moved. */
    private final boolean[] moved;

    Sequences(int universes) {
        last = new int[universes];
        moved = new boolean[universes];
        Arrays.fill(last, NONE);
    }

    /** Returns whether a packet is neither late nor a copy, and if so remembers it. */
    public boolean accept(int index, int sequence) {
        if (last[index] != NONE) {
            int step = (byte) (sequence - last[index]);
            if (step >= LATEST && (step < 0 || (step == 0 && moved[index]))) {
                return false;
            }
            moved[index] |= step != 0;
        }
        last[index] = sequence;
        return true;
    }

    public void forget(int index) {
        last[index] = NONE;
        moved[index] = false;
    }
}
