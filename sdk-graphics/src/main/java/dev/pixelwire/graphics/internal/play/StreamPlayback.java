package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Timeline.DUST;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import java.util.OptionalDouble;

/** Plays a stream. One with a rate of its own, a video, keeps its time; any other is shown frame by frame. */
public final class StreamPlayback {
    private final Timeline timeline;
    private final Pixels pixels;
    private final Arrivals frames;
    private final double patience;
    private final boolean keepsTime;

    /** The seconds that a frame lasts; 0 for as they come. */
    private final double period;

    public StreamPlayback(Timeline timeline, Schedule schedule, Matrix matrix, Arrivals frames, OptionalDouble own) {
        this.timeline = timeline;
        this.frames = frames;
        pixels = matrix.pixels();
        keepsTime = own.isPresent() && !schedule.live();
        period = 1 / schedule.rate().orElse(own.orElse(Double.POSITIVE_INFINITY));
        // A recording of a video waits for its decoder, however slow.
        patience = keepsTime && schedule.recorder().isPresent() ? Double.POSITIVE_INFINITY : schedule.seconds();
    }

    public void run() {
        double due = 0;
        while (awaitFrame(due)) {
            double seconds = keepsTime ? skipLateFrames(due) : pace(due);
            pixels.setPacked(0, frames.frame(), 0, pixels.length());
            due = seconds + period;
            timeline.show(seconds, due);
        }
    }

    private boolean awaitFrame(double due) {
        if (!timeline.awaitFrame(period > 0 ? due : timeline.now())) {
            return false;
        }
        if (!advanceBy(patience)) {
            if (frames.hasEnded()) {
                frames.checkEnd();
            }
            return false;
        }
        if (period > 0) {
            timeline.holdBack(due);
        }
        return true;
    }

    private boolean advanceBy(double deadline) {
        while (!frames.advance()) {
            if (frames.hasEnded() || !timeline.nap(deadline)) {
                return false;
            }
        }
        return true;
    }

    /** Drops a frame only for a successor that comes promptly, or a slow decoder would never have one shown. */
    private double skipLateFrames(double due) {
        double seconds = due;
        while (seconds + period <= timeline.reached(seconds) + DUST
                && timeline.isInTime(seconds + period)
                && advanceBy(timeline.now() + period / 2)) {
            seconds += period;
        }
        return seconds;
    }

    /** A frame that is clearly late starts the count anew, so that those behind it do not follow in a burst. */
    private double pace(double due) {
        double now = period > 0 ? timeline.reached(due) : timeline.now();
        return now - due > period / 2 ? now : due;
    }
}
