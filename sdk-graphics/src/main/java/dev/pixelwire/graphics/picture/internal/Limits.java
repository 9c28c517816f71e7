package dev.pixelwire.graphics.picture.internal;

import dev.pixelwire.graphics.picture.internal.scale.Target;

/** How large a picture may be. Each is checked from the header, before the memory or time is spent. */
public final class Limits {
    public static final String SHRINK_IT = "Scale it down first, or feed it in through ffmpeg and '-'.";

    static final int MOST_FILE_BYTES = 100_000_000;

    private static final long MOST_PIXELS = 200_000_000;
    private static final long MOST_HELD_PIXELS = 64_000_000;
    private static final int LONGEST_SIDE = 30_000;
    private static final int MOST_FRAMES = 10_000;
    private static final long MOST_CANVAS_PIXELS = 500_000_000;
    private static final long MOST_KEPT_PIXELS = 20_000_000;

    private Limits() {}

    /** For a picture that is averaged row by row while it is decoded. */
    public static void checkSize(long width, long height) throws PictureException {
        check(width, height, MOST_PIXELS, "");
    }

    /** For a picture that must be in memory all at once. */
    public static void checkHeldSize(long width, long height, String kind) throws PictureException {
        check(width, height, MOST_HELD_PIXELS, " for " + kind);
    }

    private static void check(long width, long height, long most, String kind) throws PictureException {
        if (Math.max(width, height) > LONGEST_SIDE || width * height > most) {
            throw new PictureException(
                    "is too large: " + width + "x" + height + " pixels, where the limit" + kind + " is "
                            + most / 1_000_000 + " million, and " + LONGEST_SIDE + " a side",
                    SHRINK_IT);
        }
        if (width < 1 || height < 1) {
            throw new PictureException("has no pixels: it is " + width + "x" + height, "Save it again.");
        }
    }

    public static void checkFrames(int frames, int width, int height, Target target) throws PictureException {
        if (frames > MOST_FRAMES
                || (long) frames * width * height > MOST_CANVAS_PIXELS
                || (long) frames * target.pixels() > MOST_KEPT_PIXELS) {
            throw new PictureException(
                    "is too large: " + frames + " frames of " + width + "x" + height + " pixels, where the limits are "
                            + MOST_FRAMES + " frames and, over all of them, " + MOST_CANVAS_PIXELS / 1_000_000
                            + " million pixels before scaling and " + MOST_KEPT_PIXELS / 1_000_000 + " million after",
                    "Shorten it or scale it down, or feed it in through ffmpeg and '-'.");
        }
    }
}
