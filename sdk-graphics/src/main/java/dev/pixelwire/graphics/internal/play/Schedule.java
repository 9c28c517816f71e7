package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.graphics.Player.Recorder;
import java.util.Optional;
import java.util.OptionalDouble;

/** A player's settings. */
public record Schedule(OptionalDouble rate, double seconds, long frames, boolean live, Optional<Recorder> recorder) {
    public static final Schedule ENDLESS =
            new Schedule(OptionalDouble.empty(), Double.POSITIVE_INFINITY, Long.MAX_VALUE, false, Optional.empty());

    public Schedule withRate(double framesPerSecond) {
        return new Schedule(OptionalDouble.of(framesPerSecond), seconds, frames, live, recorder);
    }

    public Schedule withSeconds(double most) {
        return new Schedule(rate, most, frames, live, recorder);
    }

    public Schedule withFrames(long most) {
        return new Schedule(rate, seconds, most, live, recorder);
    }

    public Schedule withLive(boolean newestOnly) {
        return new Schedule(rate, seconds, frames, newestOnly, recorder);
    }

    public Schedule withRecorder(Recorder listener) {
        return new Schedule(rate, seconds, frames, live, Optional.of(listener));
    }
}
