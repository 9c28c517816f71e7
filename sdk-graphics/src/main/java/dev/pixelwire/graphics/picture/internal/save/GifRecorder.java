package dev.pixelwire.graphics.picture.internal.save;

import dev.pixelwire.DeviceException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Keeps a GIF's time, and spools each frame once the next one says how long it lasts. */
public final class GifRecorder implements Recorder {
    /** In hundredths of a second. Viewers take anything shorter for a tenth of a second. */
    private static final int SHORTEST_DELAY = 2;

    private static final int LONGEST_DELAY = 0xffff;

    /** These stop an endless effect from filling the disk. */
    private static final int MOST_FRAMES = 10_000;

    private static final long MOST_CHANGED_LEDS = 20_000_000;

    private final Destination destination;
    private final GifEncoder encoder;
    private @Nullable Spool spool;
    private @Nullable IOException fault;
    private int[] waiting = {};
    private long waitingSince;
    private int frames;

    public GifRecorder(Destination destination, Board board) {
        this.destination = destination;
        encoder = new GifEncoder(board);
    }

    @Override
    public void add(int[] leds, double seconds) throws IOException {
        long now = Math.round(100 * seconds);
        if (frames == 0 || now - waitingSince >= SHORTEST_DELAY) {
            if (frames >= MOST_FRAMES || encoder.changedLeds() + 2L * leds.length > MOST_CHANGED_LEDS + leds.length) {
                throw new DeviceException(
                        DeviceException.Reason.IO,
                        "The recording is full: " + destination.name() + " gets the first " + frames + " frames.",
                        "End it sooner, as with --frames or --seconds.");
            }
            if (frames > 0) {
                write(now - waitingSince);
            }
            waitingSince = now;
            frames++;
        }
        waiting = leds;
    }

    private Spool write(long delay) throws IOException {
        if (fault != null) {
            throw fault;
        }
        try {
            if (spool == null) {
                spool = destination.spool();
                spool.add(encoder.header());
            }
            long left = delay;
            do {
                // A long wait is several frames, of which the last must not be too short either.
                long step = left > LONGEST_DELAY ? LONGEST_DELAY - SHORTEST_DELAY : left;
                spool.add(encoder.frame(waiting, (int) step));
                left -= step;
            } while (left > 0);
            return spool;
        } catch (IOException failure) {
            // With a piece missing, it must never replace a good file.
            fault = failure;
            throw failure;
        }
    }

    @Override
    public void finish(double endSeconds) throws IOException {
        try {
            Spool whole = write(Math.max(SHORTEST_DELAY, Math.round(100 * endSeconds) - waitingSince));
            whole.add(GifEncoder.trailer());
            destination.replace(whole::copyTo);
        } finally {
            if (spool != null) {
                spool.close();
            }
        }
    }
}
