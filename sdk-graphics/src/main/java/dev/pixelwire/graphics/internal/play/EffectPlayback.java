package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Timeline.DUST;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;

/** Plays an effect: at a steady rate if it moves all the while or never, and otherwise at each of its changes. */
public final class EffectPlayback {
    /** The highest rate that a saved GIF plays back at. */
    private static final double USUAL_RATE = 50;

    private final Timeline timeline;
    private final Matrix matrix;
    private final Effect effect;
    private final double duration;
    private final double rate;
    private final boolean rateIsGiven;
    private boolean steady;

    public EffectPlayback(Timeline timeline, Schedule schedule, Matrix matrix, Effect effect) {
        this.timeline = timeline;
        this.matrix = matrix;
        this.effect = effect;
        duration = effect.duration();
        rate = schedule.rate().orElse(USUAL_RATE);
        rateIsGiven = schedule.rate().isPresent();
    }

    public void run() {
        double due = 0;
        while (timeline.awaitFrame(due) && (due < duration - DUST || timeline.shown() == 0)) {
            double seconds = timeToDraw(due);
            matrix.clear();
            effect.draw(matrix, seconds);
            due = Math.min(nextDue(seconds), duration);
            timeline.show(seconds, due);
        }
    }

    /** Skips what is late, but not the end of an animation, which may be left lit. */
    private double timeToDraw(double due) {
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
