package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Timeline.AT_ONCE;
import static dev.pixelwire.graphics.internal.play.Timeline.DUST;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.internal.Scheduler;

/** Plays an effect: at a steady rate if it moves all the while or never, and otherwise at each of its changes. */
public final class EffectPlayback extends Playback {
    /** The highest rate that a saved GIF plays back at. */
    private static final double USUAL_RATE = 50;

    private final Matrix matrix;
    private final Effect effect;
    private final double duration;
    private final double rate;
    private final boolean rateIsGiven;
    private boolean steady;
    private double due;

    public EffectPlayback(Timeline timeline, Schedule schedule, Matrix matrix, Effect effect) {
        super(timeline);
        this.matrix = matrix;
        this.effect = effect;
        duration = effect.duration();
        rate = schedule.rate().orElse(USUAL_RATE);
        rateIsGiven = schedule.rate().isPresent();
    }

    @Override
    public long due(long now) {
        long turn = timeline.turn(due);
        boolean isOver = timeline.shown() > 0 && !(due < duration - DUST);
        return turn == AT_ONCE && isOver ? Scheduler.END : turn;
    }

    @Override
    public void show(long now) {
        double seconds = timeToDraw();
        matrix.clear();
        effect.draw(matrix, seconds);
        due = Math.min(nextDue(seconds), duration);
        timeline.show(seconds, due);
    }

    /** Skips what is late, but not the end of an animation, which may be left lit. */
    private double timeToDraw() {
        double now = timeline.reached(due);
        double latest = steady ? Math.floor((now + DUST) * rate) / rate : now;
        return latest <= due + DUST ? due : Math.max(due, Math.min(latest, duration - DUST));
    }

    private double nextDue(double seconds) {
        double change = effect.nextChange(seconds);
        double tick = (Math.floor((seconds + DUST) * rate) + 1) / rate;
        boolean isStill = Double.isInfinite(change) && Double.isInfinite(duration);
        steady = isStill || !(change > seconds) || (rateIsGiven && change < tick - DUST);
        return steady ? tick : change;
    }
}
