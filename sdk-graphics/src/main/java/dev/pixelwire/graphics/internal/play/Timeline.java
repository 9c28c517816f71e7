package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.Strip;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The clock of one play, in seconds from its first frame, and the count of its frames. */
public final class Timeline {
    /** Times that differ by less than this differ only by rounding. */
    static final double DUST = 1e-7;

    /** Nothing wakes us when the strip is closed, so a long wait looks now and then. */
    private static final double LONGEST_NAP = 0.1;

    private final Strip strip;
    private final Schedule schedule;
    private final BooleanSupplier stopped;
    private final LongSupplier nanoTime;
    private final LongConsumer park;
    private long origin;
    private long shown;

    public Timeline(Strip strip, Schedule schedule, BooleanSupplier stopped, LongSupplier nanoTime, LongConsumer park) {
        this.strip = strip;
        this.schedule = schedule;
        this.stopped = stopped;
        this.nanoTime = nanoTime;
        this.park = park;
    }

    public long shown() {
        return shown;
    }

    /** Stands at 0 until the first frame, since the wait for that is not time to catch up on. */
    double now() {
        return shown == 0 ? 0 : (nanoTime.getAsLong() - origin) / 1e9;
    }

    boolean isStopped() {
        return stopped.getAsBoolean() || Thread.currentThread().isInterrupted() || strip.isClosed();
    }

    /**
     * Waits for a frame that is due at this time. Returns false if the play ends first, which is no sooner than when
     * the frame before has had its time.
     */
    boolean awaitFrame(double due) {
        double wake = Math.min(due, schedule.seconds());
        while (nap(wake)) {
            // A nap may be cut short.
        }
        holdBack(due);
        return !isStopped() && shown < schedule.frames() && (shown == 0 || isInTime(reached(due)));
    }

    /** Returns how far the play has got when a frame's turn has come: past its time if it is late. */
    double reached(double due) {
        return schedule.recorder().isPresent() ? due : Math.max(due, now());
    }

    boolean isInTime(double seconds) {
        return seconds < schedule.seconds() - DUST;
    }

    /** Sleeps towards a time, or until this thread is unparked. Returns false if it has come, or all is stopped. */
    boolean nap(double until) {
        double left = until - now();
        if (left <= 0 || isStopped()) {
            return false;
        }
        park.accept((long) Math.ceil(Math.min(left, LONGEST_NAP) * 1e9));
        return true;
    }

    /** In a recording, sets the clock back to a frame's time, so that the next keeps its distance. */
    void holdBack(double due) {
        if (schedule.recorder().isPresent() && now() > due) {
            origin = nanoTime.getAsLong() - Math.round(due * 1e9);
        }
    }

    /** Sends what was drawn, and returns once the wire is free. */
    void show(double from, double until) {
        long begun = nanoTime.getAsLong();
        strip.show();
        if (shown++ == 0) {
            origin = begun;
        }
        if (schedule.recorder().isPresent()) {
            schedule.recorder().get().shown(from, Math.min(until, schedule.seconds()));
        }
    }
}
