package dev.pixelwire.server.internal.stage;

import java.util.concurrent.TimeUnit;

/** A sender's newest whole frame, kept while it waits too, so that a still picture can take over. The desk guards it. */
public final class Feed implements Claim {
    /** Longer than any protocol lets a still picture go unrepeated. */
    static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

    final long[] pixels;
    private final String label;
    private int priority;
    private long heardNanos;

    Feed(String label, long[] pixels) {
        this.label = label;
        this.pixels = pixels;
    }

    void heard(int priority, long nowNanos) {
        this.priority = priority;
        heardNanos = nowNanos;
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
