package dev.pixelwire.graphics;

import dev.pixelwire.internal.ManualScheduler;
import java.time.Duration;

/**
 * A clock for tests, which stands until it is advanced. A {@link Light} on it has no thread: {@link #advance} draws its
 * frames and calls its watchers.
 */
public final class ManualClock {
    final ManualScheduler scheduler = new ManualScheduler();

    /** Makes a clock that stands at 0. */
    public ManualClock() {}

    /**
     * Lets time pass, and returns once all that falls within it is done. Frames are up to 17 ms apart, so allow that
     * much beyond a change or the end of its fade.
     */
    public void advance(Duration time) {
        scheduler.advance(time);
    }
}
