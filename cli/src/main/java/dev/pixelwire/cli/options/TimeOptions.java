package dev.pixelwire.cli.options;

import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.graphics.Player;
import dev.pixelwire.graphics.picture.Picture;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code play} that say when frames are shown, and when to stop. */
public final class TimeOptions {
    @Option(names = "--frames", paramLabel = "N", description = "Stop after this many frames.")
    private @Nullable Long frames;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop this long after the first frame.")
    private @Nullable Double seconds;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Frames a second. By default 50 for effects, an animation's or video's own, and a pipe's"
                    + " frames as they come.")
    private @Nullable Double framesPerSecond;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "A multiple of the usual speed of an effect, animation, video or scrolling text.")
    private @Nullable Double speed;

    @Option(names = "--live", description = "Of a pipe's frames, show only the newest, and so never fall behind.")
    private @Nullable Boolean live;

    /** Refuses wrong values under their flags' names, before anything is opened. */
    public void check() {
        if (frames != null && frames < 1) {
            throw new IllegalArgumentException("--frames must be at least 1, but is " + frames + ".");
        }
        if (seconds != null && !(seconds > 0)) {
            throw new IllegalArgumentException("--seconds must be over 0, but is " + seconds + ".");
        }
        if (framesPerSecond != null && !(framesPerSecond >= 0.001 && framesPerSecond <= 100_000)) {
            throw new IllegalArgumentException("--fps must be 0.001 to 100000, but is " + framesPerSecond + ".");
        }
        if (speed != null && !(speed >= 0.001 && speed <= 1000)) {
            throw new IllegalArgumentException("--speed must be 0.001 to 1000, but is " + speed + ".");
        }
    }

    public void refuseSpeed() {
        Flags.refuse("--speed", speed, "effects, animations, video and text");
    }

    public void refuseLive() {
        Flags.refuse("--live", live, "frames from a pipe");
    }

    public boolean hasEnd() {
        return frames != null || (seconds != null && Double.isFinite(seconds));
    }

    public double speed() {
        return speed == null ? 1 : speed;
    }

    /** A rate that is given replaces an animation's own delays. */
    public Effect retimed(Picture picture) {
        return framesPerSecond != null && picture.isAnimated() ? picture.withFramesPerSecond(framesPerSecond) : picture;
    }

    public long play(Player player, Effect effect) {
        return applyTo(player).play(speed == null ? effect : effect.withSpeed(speed));
    }

    public long play(Player player, FrameStream stream) {
        Player timed = applyTo(player).withLive(live != null && live);
        OptionalDouble rate = framesPerSecond == null ? stream.framesPerSecond() : OptionalDouble.of(framesPerSecond);
        return (speed != null && rate.isPresent() ? timed.withFramesPerSecond(rate.getAsDouble() * speed) : timed)
                .play(stream);
    }

    private Player applyTo(Player player) {
        Player counted = frames == null ? player : player.withFrames(frames);
        Player limited = seconds == null ? counted : counted.withSeconds(seconds);
        return framesPerSecond == null ? limited : limited.withFramesPerSecond(framesPerSecond);
    }
}
