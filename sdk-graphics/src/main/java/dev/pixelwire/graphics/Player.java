package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.internal.play.EffectPlayback;
import dev.pixelwire.graphics.internal.play.Playback;
import dev.pixelwire.graphics.internal.play.ReadAhead;
import dev.pixelwire.graphics.internal.play.Schedule;
import dev.pixelwire.graphics.internal.play.StopSwitch;
import dev.pixelwire.graphics.internal.play.StreamPlayback;
import dev.pixelwire.graphics.internal.play.Timeline;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Access;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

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
 * <p>Each {@code with} method returns a new player. On a strip that dithers, a picture that stands is sent again
 * between frames, except in a recording; those repeats do not count as frames.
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
    private final StopSwitch stopSwitch;

    private Player(Strip strip, Matrix matrix, Schedule schedule, StopSwitch stopSwitch) {
        this.strip = strip;
        this.matrix = matrix;
        this.schedule = schedule;
        this.stopSwitch = stopSwitch;
    }

    private Player with(Schedule changed) {
        return new Player(strip, matrix, changed, stopSwitch.derive());
    }

    /**
     * Returns a player that draws on a matrix, and shows the strip that it lies over.
     *
     * @throws IllegalArgumentException if the matrix has pixels of another strip, which would never be shown
     */
    public static Player on(Strip strip, Matrix matrix) {
        requireNonNull(strip, "strip");
        requireNonNull(matrix, "matrix");
        if (!strip.isClosed()
                && IntStream.of(Access.placesOn(strip, matrix.pixels())).anyMatch(at -> at == Access.ELSEWHERE)) {
            throw new IllegalArgumentException("The matrix has pixels of another strip than " + strip
                    + ". Give the strip that it lies over; for several, the one that Strip.join() returned.");
        }
        return new Player(strip, matrix, Schedule.ENDLESS, new StopSwitch());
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
        return with(schedule.withRate(framesPerSecond));
    }

    /** Returns a player that ends this long after the first frame, whatever the rate, unless its source ends sooner. */
    public Player withSeconds(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("seconds must be over 0, but is " + Ranges.plain(seconds) + ".");
        }
        return with(schedule.withSeconds(seconds));
    }

    /** Returns a player that ends when this many frames have been shown, and the last has had its time. */
    public Player withFrames(long frames) {
        if (frames < 1) {
            throw new IllegalArgumentException("frames must be at least 1, but is " + frames + ".");
        }
        return with(schedule.withFrames(frames));
    }

    /** Returns a player that reads a stream as fast as it comes, and shows only the newest frame. */
    public Player withLive(boolean live) {
        return with(schedule.withLive(live));
    }

    /** Returns a player for a recording: its clock waits for a late frame, so the frames are complete and even. */
    public Player withRecorder(Recorder recorder) {
        return with(schedule.withRecorder(requireNonNull(recorder, "recorder")));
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
        return run(timeline -> new EffectPlayback(timeline, schedule, matrix, effect));
    }

    /**
     * Like {@link #play(Effect)}, for frames of the matrix's size. A stream with a rate of its own keeps its time. Of
     * any other, every frame is shown: as it comes, or paced by {@link #withFramesPerSecond}. The stream is read a
     * little ahead, on another thread, and is the caller's to close. A later play of it at the same size, by any
     * player, goes on with the next frame that was not shown.
     *
     * @throws IllegalStateException if this player or the stream is playing already
     */
    public long play(FrameStream stream) {
        OptionalDouble ownRate = stream.framesPerSecond();
        try (ReadAhead frames = ReadAhead.of(stream, matrix.width() * matrix.height(), schedule.live())) {
            return run(timeline -> new StreamPlayback(timeline, schedule, matrix, frames, ownRate));
        }
    }

    private long run(Function<Timeline, Playback> playback) {
        try {
            return stopSwitch.play(playback.apply(new Timeline(strip, schedule, Scheduler.SYSTEM)));
        } catch (IllegalStateException failure) {
            // A play that is set up on a closed strip ends like one whose strip is closed under it.
            if (!strip.isClosed()) {
                throw failure;
            }
            return 0;
        }
    }

    /**
     * Ends the play after the frame being shown, and any later play at once. It does the same to the players that the
     * {@code with} methods have derived from this one so far. Any thread may call it.
     */
    public void stop() {
        stopSwitch.stop();
    }
}
