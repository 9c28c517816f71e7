package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.Strip;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Pacer;

/** The clock of one play, in seconds from its first frame, and the count of its frames. */
public final class Timeline {
    /** Times that differ by less than this differ only by rounding. */
    static final double DUST = 1e-7;

    /** A time of the scheduler's that has always come. */
    static final long AT_ONCE = 0;

    /** Keeps an endless wait within what nanoseconds can count. */
    private static final double FARTHEST_SECONDS = 3600;

    private final Strip strip;
    private final Schedule schedule;
    private final Scheduler clock;
    private long origin;
    private long shown;

    public Timeline(Strip strip, Schedule schedule, Scheduler clock) {
        this.strip = strip;
        this.schedule = schedule;
        this.clock = clock;
    }

    public long shown() {
        return shown;
    }

    Scheduler.Loop loop(Pacer.Frames frames) {
        return Pacer.loop("pixelwire-player", strip, clock, frames);
    }

    /** Stands at 0 until the first frame, since the wait for that is not time to catch up on. */
    double now() {
        return shown == 0 ? 0 : (clock.nanos() - origin) / 1e9;
    }

    /** Returns the scheduler's time for a time of the play that lies ahead, or else {@link #AT_ONCE}. */
    long when(double seconds) {
        double left = seconds - now();
        return left <= 0 ? AT_ONCE : clock.nanos() + (long) Math.ceil(Math.min(left, FARTHEST_SECONDS) * 1e9);
    }

    /**
     * Like {@link #when}, for the turn of a frame that is due at this time. Returns {@code END} if the play ends first,
     * which is no sooner than when the frame before has had its time.
     */
    long turn(double due) {
        long wait = when(Math.min(due, schedule.seconds()));
        if (wait != AT_ONCE) {
            return wait;
        }
        holdBack(due);
        return shown < schedule.frames() && (shown == 0 || isInTime(reached(due))) ? AT_ONCE : Scheduler.END;
    }

    /** Returns how far the play has got when a frame's turn has come: past its time if it is late. */
    double reached(double due) {
        return schedule.recorder().isPresent() ? due : Math.max(due, now());
    }

    boolean isInTime(double seconds) {
        return seconds < schedule.seconds() - DUST;
    }

    /** In a recording, sets the clock back to a frame's time, so that the next keeps its distance. */
    void holdBack(double due) {
        if (schedule.recorder().isPresent() && now() > due) {
            origin = clock.nanos() - Math.round(due * 1e9);
        }
    }

    /** Sends what was drawn, and returns once the wire is free. */
    void show(double from, double until) {
        long begun = clock.nanos();
        strip.show();
        if (shown++ == 0) {
            origin = begun;
        }
        if (schedule.recorder().isPresent()) {
            schedule.recorder().get().shown(from, Math.min(until, schedule.seconds()));
        }
    }

    /** Not in a recording, where the dither of each frame would then depend on the machine's speed. */
    void repeat() {
        if (schedule.recorder().isEmpty()) {
            strip.show();
        }
    }
}
