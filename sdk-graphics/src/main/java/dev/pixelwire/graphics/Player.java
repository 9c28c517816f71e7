package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.internal.play.EffectPlayback;
import dev.pixelwire.graphics.internal.play.ReadAhead;
import dev.pixelwire.graphics.internal.play.Schedule;
import dev.pixelwire.graphics.internal.play.StreamPlayback;
import dev.pixelwire.graphics.internal.play.Timeline;
import dev.pixelwire.internal.Ranges;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows an effect, an animation or a stream of frames on time.
 *
 * <pre>{@code
 * Player.on(strip, matrix).withSeconds(10).play(Effects.plasma());
 * }</pre>
 *
 * <p>Time counts from the first frame. The player keeps to the clock: what is late, after a stall or on a slow wire, is
 * dropped and never made up for in a burst. A frame is drawn only once the wire is free, so none waits in a queue.
 *
 * <p>Each {@code with} method returns a new player. On a strip that dithers, call {@link Strip#setRefresh}, so that a
 * picture which stands for long is sent again.
 */
public final class Player {
    /** Takes down the frames of a recording. */
    @FunctionalInterface
    public interface Recorder {
        /**
         * Called on the playing thread once a frame has left the transport, with the seconds at which it starts and
         * ends. The two are equal where the end is not known, as in a stream without a rate.
         */
        void shown(double from, double until);
    }

    private final Strip strip;
    private final Matrix matrix;
    private final Schedule schedule;
    private final AtomicReference<@Nullable Thread> playing = new AtomicReference<>();
    private volatile boolean stopped;

    private Player(Strip strip, Matrix matrix, Schedule schedule) {
        this.strip = requireNonNull(strip, "strip");
        this.matrix = requireNonNull(matrix, "matrix");
        this.schedule = schedule;
    }

    /** Returns a player that draws on a matrix, and shows the strip that it lies over. */
    public static Player on(Strip strip, Matrix matrix) {
        return new Player(strip, matrix, Schedule.ENDLESS);
    }

    /** Returns a player that draws on a whole strip, as a matrix of one row. */
    public static Player on(Strip strip) {
        return on(strip, Matrix.of(strip, strip.length(), 1));
    }

    /**
     * Returns a player that shows at most this many frames a second, 0.001 to 100,000. By default an effect or a still
     * gets 50, an animation a frame at each change, and a stream its own rate, which this one replaces.
     */
    public Player withFramesPerSecond(double framesPerSecond) {
        Ranges.check("frames per second", framesPerSecond, 0.001, 100_000);
        return new Player(strip, matrix, schedule.withRate(framesPerSecond));
    }

    /** Returns a player that ends this long after the first frame, whatever the rate, unless its source ends sooner. */
    public Player withSeconds(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("seconds must be over 0, but is " + Ranges.plain(seconds) + ".");
        }
        return new Player(strip, matrix, schedule.withSeconds(seconds));
    }

    /** Returns a player that ends when this many frames have been shown, and the last has had its time. */
    public Player withFrames(long frames) {
        if (frames < 1) {
            throw new IllegalArgumentException("frames must be at least 1, but is " + frames + ".");
        }
        return new Player(strip, matrix, schedule.withFrames(frames));
    }

    /** Returns a player that reads a stream as fast as it comes, and shows only the newest frame. */
    public Player withLive(boolean live) {
        return new Player(strip, matrix, schedule.withLive(live));
    }

    /** Returns a player for a recording: its clock waits for a late frame, so the frames are complete and even. */
    public Player withRecorder(Recorder recorder) {
        return new Player(strip, matrix, schedule.withRecorder(requireNonNull(recorder, "recorder")));
    }

    /**
     * Plays an effect on this thread, drawing each frame on a cleared matrix. Returns when the effect or the player's
     * time is over, the player is stopped, the thread is interrupted or the strip is closed. The last frame stays on.
     *
     * @return how many frames were shown
     * @throws DeviceException if a frame fails
     * @throws IllegalStateException if this player is playing already
     */
    public long play(Effect effect) {
        requireNonNull(effect, "effect");
        return run(timeline -> new EffectPlayback(timeline, schedule, matrix, effect).run());
    }

    /**
     * Like {@link #play(Effect)}, for frames of the matrix's size. A stream with a rate of its own keeps its time. Of
     * any other, every frame is shown: as it comes, or paced by {@link #withFramesPerSecond}. The stream is read a
     * little ahead, on another thread, and is the caller's to close.
     */
    public long play(FrameStream stream) {
        OptionalDouble ownRate = stream.framesPerSecond();
        return run(timeline -> {
            try (ReadAhead frames = ReadAhead.start(stream, matrix.width() * matrix.height(), schedule.live())) {
                new StreamPlayback(timeline, schedule, matrix, frames, ownRate).run();
            }
        });
    }

    private long run(Consumer<Timeline> playback) {
        if (!playing.compareAndSet(null, Thread.currentThread())) {
            throw new IllegalStateException("This player is playing already. Make another with Player.on().");
        }
        Timeline timeline = new Timeline(strip, schedule, () -> stopped, System::nanoTime, LockSupport::parkNanos);
        try {
            playback.accept(timeline);
        } catch (IllegalStateException failure) {
            if (!strip.isClosed()) {
                throw failure;
            }
        } finally {
            playing.set(null);
        }
        return timeline.shown();
    }

    /** Ends the play after the frame being shown, and any later play at once. Any thread may call it. */
    public void stop() {
        stopped = true;
        Thread thread = playing.get();
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }
}
