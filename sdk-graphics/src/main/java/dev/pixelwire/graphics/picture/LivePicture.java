package dev.pixelwire.graphics.picture;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.picture.internal.read.ArgbRows;
import dev.pixelwire.graphics.picture.internal.scale.Frame;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.awt.image.BufferedImage;

/**
 * Shows the latest image that an app has handed it: TrueType text, a chart, a captured screen. Like a {@link Picture} it
 * is scaled in linear light, and what is on the matrix shows through its transparent parts. One thread may set images
 * while another draws, which always gets a whole one.
 *
 * <pre>{@code
 * LivePicture chart = LivePicture.of(matrix.width(), matrix.height(), Fit.CONTAIN);
 * chart.set(image);
 * chart.draw(matrix, 0); // or give it to a Light or a Player, and go on setting images
 * }</pre>
 */
public final class LivePicture implements Effect {
    private final Target target;

    /** Its own lock, which is held only to fill or draw it, so that drawing never waits for a large image. */
    private final Frame shown;

    /** Guards the fields below. */
    private final Object scaling = new Object();

    private int imageWidth = 1;
    private int imageHeight = 1;
    private ArgbRows rows = new ArgbRows(1);
    private Scaler scaler;

    private LivePicture(Target target) {
        this.target = target;
        shown = Frame.transparent(target);
        scaler = new Scaler(1, 1, Scaler.UPRIGHT, target);
    }

    /** Returns a picture for a matrix of this size. It is transparent until an image is set. */
    public static LivePicture of(int width, int height, Fit fit) {
        return new LivePicture(requireNonNull(fit, "fit").onto(width, height));
    }

    /**
     * Scales an image of any size and type, at 8 bits a colour, on the caller's thread. The image is not kept, so it may
     * be drawn on again at once. While the size stays the same, the {@code INT}, {@code 3BYTE}, {@code 4BYTE} and {@code
     * BYTE_GRAY} types make no garbage.
     */
    @SuppressWarnings("exports") // Whoever has an image to give reads java.desktop already.
    public void set(BufferedImage image) {
        requireNonNull(image, "image");
        synchronized (scaling) {
            if (image.getWidth() != imageWidth || image.getHeight() != imageHeight) {
                scaler = new Scaler(image.getWidth(), image.getHeight(), Scaler.UPRIGHT, target);
                rows = new ArgbRows(image.getWidth());
                imageWidth = image.getWidth();
                imageHeight = image.getHeight();
            }
            scaler.clear();
            for (int y = 0; y < imageHeight; y++) {
                scaler.putArgb(y, rows.read(image, y));
            }
            synchronized (shown) {
                scaler.takeInto(shown);
            }
        }
    }

    /**
     * Draws the latest image, whatever the time.
     *
     * @throws IllegalArgumentException if the matrix is not of the size that the picture was made for
     */
    @Override
    public void draw(Matrix matrix, double seconds) {
        synchronized (shown) {
            shown.drawOver(matrix);
        }
    }
}
