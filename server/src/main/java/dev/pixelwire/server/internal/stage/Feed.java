package dev.pixelwire.server.internal.stage;

import dev.pixelwire.net.ReceivedFrame;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;

/** A sender's newest whole frame, kept while it waits too, so that a still picture can take over. The desk guards it. */
public final class Feed implements Claim {
    /** Longer than any protocol lets a still picture go unrepeated. */
    static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

    final long[] pixels;

    /** Whether its frame is to be shown and has not been. */
    boolean waits;

    private final String label;
    private final BitSet sent = new BitSet();
    private final BitSet held = new BitSet();
    private volatile boolean showing;
    private int priority;
    private long heardNanos;

    Feed(String label, long[] pixels) {
        this.label = label;
        this.pixels = pixels;
    }

    void heard(ReceivedFrame frame, int priority, long nowNanos) {
        this.priority = priority;
        heardNanos = nowNanos;
        frame.copyTo(pixels);
        sent.set(0, pixels.length);
        for (int pixel = frame.holdsAll() ? pixels.length : 0; pixel < pixels.length; pixel++) {
            if (!frame.holds(pixel)) {
                sent.clear(pixel);
            }
        }
    }

    /** Takes the pixels that it sends out of those that are open, if it may have any. */
    void claim(BitSet open, boolean may) {
        held.clear();
        if (may) {
            held.or(sent);
            held.and(open);
            open.andNot(held);
        }
        showing = !held.isEmpty();
    }

    /** Returns whether it holds any pixel. Any thread may ask. */
    public boolean isShowing() {
        return showing;
    }

    void copyHeldTo(long[] frame) {
        copy(pixels, held, frame);
    }

    void copySentTo(long[] frame) {
        copy(pixels, sent, frame);
    }

    /** A run at a time, so that a whole frame is one copy. */
    static void copy(long[] from, BitSet which, long[] to) {
        int start = which.nextSetBit(0);
        while (start >= 0) {
            int end = which.nextClearBit(start);
            System.arraycopy(from, start, to, start, end - start);
            start = which.nextSetBit(end);
        }
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public int priority(long nowNanos) {
        return nowNanos - heardNanos < SILENCE_NANOS ? priority : SILENT;
    }
}
