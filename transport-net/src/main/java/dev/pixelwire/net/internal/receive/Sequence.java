package dev.pixelwire.net.internal.receive;

/** One universe's sequence numbers, which tell a packet that is late or a copy. */
public final class Sequence {
    /** A step further back than this is a sender that has restarted. */
    private static final int LATEST = 19;

    /** No packet is this late, so whatever follows such a silence starts afresh. */
    private static final long MEMORY = 1_000_000_000;

    /** How a number stands to those before it. */
    public enum Order {
        NEW,
        /** The last number again, from a sender that counts. */
        SAME,
        /** One that was passed over a moment ago. */
        OVERTAKEN,
        /** A little behind, and never passed over. */
        BEHIND
    }

    private boolean known;
    private int last;
    private long lastAt;

    /** Some senders never count, so a number may repeat until it has moved. */
    private boolean moved;

    /** Bit n is set if the number n before the last has not come. */
    private int passedOver;

    /** A counter that several universes share passes over numbers that were never this one's. */
    private boolean skips;

    public Order judge(int sequence, long now) {
        known &= now - lastAt < MEMORY;
        int behind = (byte) (last - sequence);
        if (!known || behind < 0 || behind > LATEST) {
            return Order.NEW;
        }
        if (behind == 0) {
            return moved ? Order.SAME : Order.NEW;
        }
        return (passedOver >> behind & 1) == 0 ? Order.BEHIND : Order.OVERTAKEN;
    }

    /** Remembers the number of a packet that is used. */
    public void take(int sequence, long now) {
        int step = (byte) (sequence - last);
        if (!known || step < 0 || step > LATEST) {
            passedOver = 0;
        } else if (step > 0) {
            passedOver = (passedOver << step) | (skips ? 0 : (1 << step) - 2);
        }
        skips = known && (step > 1 || step < 0);
        moved = known && (moved || step != 0);
        known = true;
        last = sequence;
        lastAt = now;
    }

    public void forget() {
        known = false;
    }
}
