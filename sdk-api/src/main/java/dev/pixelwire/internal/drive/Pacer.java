package dev.pixelwire.internal.drive;

import static dev.pixelwire.internal.Scheduler.END;
import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.internal.Scheduler;

/**
 * The one loop that shows a strip's frames on time, until they end or the strip is closed. While a picture stands on a
 * strip that dithers it shows it again, whenever that leaves the wire free for the next frame.
 */
public final class Pacer implements Scheduler.Step {
    /** From this many frames a second on, dither does not flicker. */
    public static final double SMOOTH_DITHER_RATE = 100;

    /** A network controller has a wire of its own, which we cannot see. */
    private static final double COLOUR_DITHER_RATE = 40;

    /** Nothing wakes us when the strip is closed or fails, so a long wait looks now and then. */
    private static final long LONGEST_WAIT_NANOS = 100_000_000;

    /** What is shown. Times are the scheduler's. */
    public interface Frames {
        /** Returns when the next frame is due; {@code NEVER} to wait for the loop to be woken, or {@code END}. */
        long due(long now);

        /** Draws the frame that is due, and shows it. */
        void show(long now);

        /** Shows the standing picture again, for the dither. */
        void repeat();

        /** Is told that the loop ends because the strip was closed. */
        default void stripClosed() {}
    }

    private final Strip strip;
    private final Strip[] outputs;
    private final Scheduler clock;
    private final Frames frames;
    private final long wireNanos;
    private final long ditherPeriod;
    private long lastShown = NEVER;

    private Pacer(Strip strip, Scheduler clock, Frames frames) {
        this.strip = strip;
        this.clock = clock;
        this.frames = frames;
        outputs = strip.outputs().toArray(new Strip[0]);
        long longest = 0;
        for (Strip output : outputs) {
            longest = Math.max(longest, output.plan().frameTime().toNanos());
        }
        wireNanos = longest;
        ditherPeriod = Math.round(1e9 / ditherRate(strip));
    }

    /** Returns the loop, which is then run on the caller's thread or woken to run on its own. */
    public static Scheduler.Loop loop(String name, Strip strip, Scheduler clock, Frames frames) {
        return clock.loop(name, new Pacer(strip, clock, frames));
    }

    /** Returns how often a second a standing picture is dithered afresh. */
    public static double ditherRate(Strip strip) {
        double rate = SMOOTH_DITHER_RATE;
        for (Strip output : strip.outputs()) {
            Plan plan = output.plan();
            rate = Math.min(rate, plan.isColour() ? COLOUR_DITHER_RATE : plan.maxFrameRate());
        }
        return rate;
    }

    @Override
    public long run() {
        try {
            if (!strip.isClosed()) {
                return step(clock.nanos());
            }
        } catch (IllegalStateException failure) {
            if (!strip.isClosed()) {
                throw failure;
            }
        }
        frames.stripClosed();
        return END;
    }

    private long step(long now) {
        long due = frames.due(now);
        if (due == END) {
            return END;
        }
        long repeatAt = lastShown != NEVER && dithers() ? Math.max(now, lastShown + ditherPeriod) : NEVER;
        long next = repeatAt < due - wireNanos ? repeatAt : due;
        if (next > now) {
            return Math.min(next, now + LONGEST_WAIT_NANOS);
        }
        lastShown = now;
        if (due <= now) {
            frames.show(now);
        } else {
            frames.repeat();
        }
        return now;
    }

    private boolean dithers() {
        for (Strip output : outputs) {
            if (output.dithers()) {
                return true;
            }
        }
        return false;
    }
}
