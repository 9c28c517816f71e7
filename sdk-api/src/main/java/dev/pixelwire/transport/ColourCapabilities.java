package dev.pixelwire.transport;

import dev.pixelwire.Plan;
import dev.pixelwire.internal.Ranges;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a {@link ColourPort} wants its frames. */
public final class ColourCapabilities {
    private final int bitsPerChannel;
    private final Optional<Duration> refreshWithin;
    private final int stillCopies;
    private final List<String> warnings;

    private ColourCapabilities(
            int bitsPerChannel, Optional<Duration> refreshWithin, int stillCopies, List<String> warnings) {
        this.stillCopies = stillCopies;
        this.bitsPerChannel = bitsPerChannel;
        this.refreshWithin = refreshWithin;
        this.warnings = warnings;
    }

    /** Returns capabilities with 8 or 16 bits for each channel, for a far end that keeps a frame for good. */
    public static ColourCapabilities of(int bitsPerChannel) {
        if (bitsPerChannel != 8 && bitsPerChannel != 16) {
            throw new IllegalArgumentException("A colour port takes 8 or 16 bits, not " + bitsPerChannel + ".");
        }
        return new ColourCapabilities(bitsPerChannel, Optional.empty(), 1, List.of());
    }

    /**
     * Returns these for a far end that drops a frame after this long, 10 ms to an hour. The SDK then repeats a still
     * frame three times as often.
     */
    public ColourCapabilities withRefreshWithin(Duration time) {
        Ranges.check("the time to refresh within, in ms", time.toMillis(), 10, 3_600_000);
        return new ColourCapabilities(bitsPerChannel, Optional.of(time), stillCopies, warnings);
    }

    /**
     * Returns these for a port that may lose a frame unnoticed. A frame that no other soon follows, and the last before
     * closing, then go out this many times in all, 1 to 10. A moving picture gets no copies.
     */
    public ColourCapabilities withStillCopies(int times) {
        Ranges.check("the copies of a still frame", times, 1, 10);
        return new ColourCapabilities(bitsPerChannel, refreshWithin, times, warnings);
    }

    /** Returns these with a risk that does not stop the strip from opening, with its cure. */
    public ColourCapabilities withWarning(String warning) {
        return new ColourCapabilities(
                bitsPerChannel,
                refreshWithin,
                stillCopies,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** Returns 8 or 16. */
    public int bitsPerChannel() {
        return bitsPerChannel;
    }

    /** Returns how long the far end keeps a frame, if not for good. */
    public Optional<Duration> refreshWithin() {
        return refreshWithin;
    }

    /** Returns how many times a still frame goes out before any slow repeats; 1 by default. */
    public int stillCopies() {
        return stillCopies;
    }

    /** Returns the port's part of {@link Plan#warnings}. */
    public List<String> warnings() {
        return warnings;
    }
}
