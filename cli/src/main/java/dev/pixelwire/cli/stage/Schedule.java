package dev.pixelwire.cli.stage;

import dev.pixelwire.FrameLoop;
import dev.pixelwire.cli.effect.Effect;
import dev.pixelwire.cli.picture.FrameSource;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** When frames are shown, and when to stop. */
public record Schedule(long mostFrames, double mostSeconds, OptionalDouble framesPerSecond) {
    /** The highest rate that a saved GIF plays back at. */
    private static final double EFFECT_RATE = 50;

    private static final double DUST_SECONDS = 1e-9;

    public static Schedule of(@Nullable Long frames, @Nullable Double seconds, @Nullable Double framesPerSecond) {
        if (frames != null && frames < 1) {
            throw new IllegalArgumentException("--frames must be at least 1, but is " + frames + ".");
        }
        if (seconds != null && !(seconds > 0)) {
            throw new IllegalArgumentException("--seconds must be over 0, but is " + seconds + ".");
        }
        if (framesPerSecond != null && !(framesPerSecond >= 0.001 && framesPerSecond <= 100_000)) {
            throw new IllegalArgumentException("--fps must be 0.001 to 100000, but is " + framesPerSecond + ".");
        }
        return new Schedule(
                frames == null ? Long.MAX_VALUE : frames,
                seconds == null ? Double.POSITIVE_INFINITY : seconds,
                framesPerSecond == null ? OptionalDouble.empty() : OptionalDouble.of(framesPerSecond));
    }

    public boolean hasEnd() {
        return mostFrames < Long.MAX_VALUE || Double.isFinite(mostSeconds);
    }

    /** Draws an effect at a steady rate, dropping the frames that there is no time for. */
    public void animate(Stage stage, Effect effect) {
        double rate = framesPerSecond.orElse(EFFECT_RATE);
        FrameLoop.at(rate).run(stage.strip(), frame -> {
            stage.beginFrame(frame.seconds());
            effect.draw(stage.matrix(), frame.seconds());
            stage.endAt(frame.seconds() + 1 / rate);
            if (frame.index() + 1 >= mostFrames || frame.seconds() + 1 / rate >= mostSeconds - DUST_SECONDS) {
                frame.stop();
            }
        });
    }

    /** Shows every one of a series of frames, each when the time of those before it is over. */
    public void play(Stage stage, FrameSource source) {
        long start = System.nanoTime();
        double due = 0;
        for (long shown = 0; shown < mostFrames && due < mostSeconds - DUST_SECONDS; shown++) {
            double secondsLeft = shown == 0 ? Double.POSITIVE_INFINITY : mostSeconds - secondsSince(start);
            if (secondsLeft <= 0 || !source.drawNext(stage.matrix(), secondsLeft)) {
                break;
            }
            sleepUntil(start, due);
            OptionalDouble lasts = framesPerSecond.isPresent()
                    ? OptionalDouble.of(1 / framesPerSecond.getAsDouble())
                    : source.seconds();
            if (shown == 0) {
                // The wait for a pipe's first frame is not time to catch up on.
                start = System.nanoTime();
            } else if (lasts.isEmpty()) {
                due = secondsSince(start);
            }
            stage.beginFrame(due);
            stage.strip().showAsync();
            due += lasts.orElse(0);
            stage.endAt(due);
        }
        sleepUntil(start, Math.min(due, mostSeconds));
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static void sleepUntil(long startNanos, double seconds) {
        long due = startNanos + Math.round(seconds * 1e9);
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
