package dev.pixelwire.graphics.picture;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.picture.internal.Desktop;
import dev.pixelwire.graphics.picture.internal.save.Board;
import dev.pixelwire.graphics.picture.internal.save.Destination;
import dev.pixelwire.graphics.picture.internal.save.GifRecorder;
import dev.pixelwire.graphics.picture.internal.save.PngRecorder;
import dev.pixelwire.graphics.picture.internal.save.Recorder;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Saves frames as a picture of LEDs: the last as a PNG, or all as a GIF that repeats. The file is replaced in one step,
 * by {@link #finish}; a recording that never gets there leaves nothing behind. It is thread-safe.
 */
public final class Recording {
    private final Destination destination;
    private final Board board;
    private final boolean animated;
    private final Recorder recorder;
    private boolean started;
    private boolean finished;

    private Recording(Destination destination, Board board, boolean animated) {
        this.destination = destination;
        this.board = board;
        this.animated = animated;
        recorder = animated ? new GifRecorder(destination, board) : new PngRecorder(destination, board);
    }

    /**
     * Starts a recording of this many LEDs, with up to 16 picture pixels across each, or 8 in a GIF of over 128.
     *
     * @throws IllegalArgumentException if the name ends in neither {@code .png} nor {@code .gif}
     * @throws DeviceException if the file cannot be written
     */
    public static Recording to(Path file, int width, int height) {
        return to(file, width, height, place -> false);
    }

    /** Like {@link #to(Path, int, int)}, for the size of a layout. Its gaps get no dots, so that its shape is seen. */
    public static Recording to(Path file, Matrix layout) {
        int width = layout.width();
        return to(file, width, layout.height(), place -> layout.indexOf(place % width, place / width) == Pixels.GAP);
    }

    private static Recording to(Path file, int width, int height, IntPredicate isGap) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean animated = name.endsWith(".gif");
        if (!animated && !name.endsWith(".png")) {
            throw new IllegalArgumentException(
                    "A recording cannot be saved as '" + FileNames.text(file) + "'. Name a .png or a .gif file.");
        }
        if (!animated) {
            Desktop.require("Saving a PNG");
        }
        Board board = Board.of(width, height, isGap, animated);
        return new Recording(Destination.of(file), board, animated);
    }

    /**
     * Returns a recording to use in place of this one, with this many picture pixels across each LED.
     *
     * @throws IllegalArgumentException if the picture would be too large
     * @throws IllegalStateException if this one has frames already
     */
    public synchronized Recording withScale(int scale) {
        if (started) {
            throw new IllegalStateException("The recording has begun. Set its scale before adding frames.");
        }
        return new Recording(destination, board.withScale(scale, animated), animated);
    }

    /**
     * Adds a frame, as rows of screen colours, that is shown from this time on. A GIF holds 50 frames a second at most,
     * so of those that come faster some are left out, and the time stays true.
     *
     * @throws DeviceException if the disk or the recording is full; {@link #finish} still saves a full recording
     */
    public synchronized void add(List<List<Pixel>> rows, double seconds) {
        if (finished) {
            throw new IllegalStateException("The recording is finished. Start a new one.");
        }
        checkTime(seconds);
        int[] leds = board.ledsOf(rows);
        started = true;
        try {
            recorder.add(leds, seconds);
        } catch (IOException failure) {
            throw destination.failure(failure);
        }
    }

    /**
     * Ends the last frame at this time and saves the file, unless there are no frames. Further calls do nothing.
     *
     * @throws DeviceException if it cannot be written; an earlier file of that name is then as it was
     */
    public synchronized void finish(double endSeconds) {
        checkTime(endSeconds);
        boolean saves = started && !finished;
        finished = true;
        try {
            if (saves) {
                recorder.finish(endSeconds);
            }
        } catch (IOException failure) {
            throw destination.failure(failure);
        }
    }

    private static void checkTime(double seconds) {
        Ranges.check("A recording's time in seconds", seconds, 0, 1e10);
    }
}
