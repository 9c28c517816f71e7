package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.io.IOException;

/**
 * A frame as GIF, PNG and WebP store it: a part of the canvas.
 *
 * @param blends whether it is laid over what is there, or replaces it
 */
record Patch(Area area, boolean blends, Disposal disposal, double seconds, Painter painter) {
    record Area(int left, int top, int width, int height) {
        void checkWithin(int canvasWidth, int canvasHeight) throws IOException {
            if (Math.min(left, top) < 0
                    || Math.min(width, height) < 1
                    || width > canvasWidth - left
                    || height > canvasHeight - top) {
                throw new IOException("a frame lies outside the picture");
            }
        }
    }

    /** What becomes of the area when the frame's time is over. */
    enum Disposal {
        KEEP,
        CLEAR,
        RESTORE
    }

    interface Painter {
        /** Decodes the area's pixels. */
        void paint(Rows rows) throws IOException;
    }
}
