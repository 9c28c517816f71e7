package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Timeline.AT_ONCE;
import static dev.pixelwire.graphics.internal.play.Timeline.DUST;
import static dev.pixelwire.internal.Scheduler.END;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import java.util.OptionalDouble;

/** Plays a stream. One with a rate of its own, a video, keeps its time; any other is shown frame by frame. */
public final class StreamPlayback extends Playback {
    /** What the next frame waits for. */
    private enum Wait {
        START,
        TURN,
        ARRIVAL,
        SUCCESSOR
    }

    private final Pixels pixels;
    private final Arrivals frames;
    private final double patience;
    private final boolean keepsTime;

    /** The seconds that a frame lasts; 0 for as they come. */
    private final double period;

    private Wait waitsFor = Wait.START;
    private double due;
    private double successorBy;

    public StreamPlayback(Timeline timeline, Schedule schedule, Matrix matrix, Arrivals frames, OptionalDouble own) {
        super(timeline);
        this.frames = frames;
        pixels = matrix.pixels();
        keepsTime = own.isPresent() && !schedule.live();
        period = 1 / schedule.rate().orElse(own.orElse(Double.POSITIVE_INFINITY));
        // A recording of a video waits for its decoder, however slow.
        patience = keepsTime && schedule.recorder().isPresent() ? Double.POSITIVE_INFINITY : schedule.seconds();
    }

    @Override
    public long due(long now) {
        return switch (waitsFor) {
            case START -> start();
            case TURN -> awaitTurn();
            case ARRIVAL -> awaitArrival();
            case SUCCESSOR -> skipLateFrames();
        };
    }

    @Override
    public void show(long now) {
        double seconds = due;
        pixels.setPacked(0, frames.frame(), 0, pixels.length());
        due += period;
        waitsFor = Wait.TURN;
        timeline.show(seconds, due);
    }

    /** Only now, because a loop that is woken before it runs takes a thread of its own. */
    private long start() {
        frames.start(loop::wake);
        waitsFor = Wait.TURN;
        return awaitTurn();
    }

    private long awaitTurn() {
        long turn = timeline.turn(period > 0 ? due : timeline.now());
        if (turn != AT_ONCE) {
            return turn;
        }
        waitsFor = Wait.ARRIVAL;
        return awaitArrival();
    }

    private long awaitArrival() {
        if (!frames.advance()) {
            if (frames.hasEnded()) {
                frames.checkEnd();
                return END;
            }
            long last = timeline.when(patience);
            return last == AT_ONCE ? END : last;
        }
        if (period > 0) {
            timeline.holdBack(due);
        }
        if (!keepsTime) {
            due = pace();
            return AT_ONCE;
        }
        waitsFor = Wait.SUCCESSOR;
        successorBy = timeline.now() + period / 2;
        return skipLateFrames();
    }

    /** Drops a frame only for a successor that comes promptly, or a slow decoder would never have one shown. */
    private long skipLateFrames() {
        while (due + period <= timeline.reached(due) + DUST && timeline.isInTime(due + period)) {
            if (!frames.advance()) {
                return frames.hasEnded() ? AT_ONCE : timeline.when(successorBy);
            }
            due += period;
            successorBy = timeline.now() + period / 2;
        }
        return AT_ONCE;
    }

    /** A frame that is clearly late starts the count anew, so that those behind it do not follow in a burst. */
    private double pace() {
        double now = period > 0 ? timeline.reached(due) : timeline.now();
        return now - due > period / 2 ? now : due;
    }
}
