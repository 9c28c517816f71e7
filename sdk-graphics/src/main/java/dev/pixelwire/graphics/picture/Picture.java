package dev.pixelwire.graphics.picture;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Sprite;
import dev.pixelwire.graphics.picture.internal.read.Clip;
import dev.pixelwire.graphics.picture.internal.read.PictureReader;
import dev.pixelwire.internal.Ranges;
import java.nio.file.Path;

/**
 * A still or animated picture, scaled to a matrix. It draws sRGB values of 16 bits, so give real LEDs the sRGB gamma.
 * Where it is transparent, what is on the matrix shows through. It is immutable.
 *
 * <pre>{@code
 * Picture logo = Picture.read(Path.of("logo.png"), matrix.width(), matrix.height(), Fit.CONTAIN);
 * logo.draw(matrix, 0);
 * }</pre>
 */
public final class Picture implements Effect {
    private final Clip clip;

    Picture(Clip clip) {
        this.clip = clip;
    }

    /**
     * Reads a PNG, JPEG, GIF, WebP, BMP or PPM, known by its content, for a matrix of this size.
     *
     * @throws DeviceException if the file is missing, broken, too large or of another kind
     */
    public static Picture read(Path file, int width, int height, Fit fit) {
        return new Picture(PictureReader.read(file, requireNonNull(fit, "fit").onto(width, height)));
    }

    /** Returns whether there is more than one frame. */
    public boolean isAnimated() {
        return clip.isAnimated();
    }

    /** Returns the picture with this rate in place of the file's own delays. A still is the same at any rate. */
    public Picture withFramesPerSecond(double framesPerSecond) {
        if (!(framesPerSecond > 0 && Double.isFinite(framesPerSecond) && Double.isFinite(1 / framesPerSecond))) {
            throw new IllegalArgumentException(
                    "The frames a second must be above 0, but are " + Ranges.plain(framesPerSecond) + ".");
        }
        return new Picture(clip.withDelay(1 / framesPerSecond));
    }

    /** Returns the first frame with its transparency, in 8 bits, to be drawn anywhere on a canvas. */
    public Sprite toSprite() {
        return clip.frameAt(0).toSprite();
    }

    /**
     * Draws the frame of this time; after the last repeat, the last frame.
     *
     * @throws IllegalArgumentException if the matrix is not of the size that the picture was read for
     */
    @Override
    public void draw(Matrix matrix, double seconds) {
        clip.frameAt(seconds).drawOver(matrix);
    }

    @Override
    public double nextChange(double seconds) {
        return clip.nextChange(seconds);
    }

    /** Returns the time of all the repeats that the file asks for; infinity for a still or an endless loop. */
    @Override
    public double duration() {
        return clip.duration();
    }
}
