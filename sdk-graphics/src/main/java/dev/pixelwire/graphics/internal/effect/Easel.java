package dev.pixelwire.graphics.internal.effect;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.List;

/** A scene set up for one size, and the frame that it is painted on before it goes to the matrix in one piece. */
public final class Easel {
    private final int width;
    private final int height;
    private final Scene scene;
    private final long[] frame;

    public Easel(Recipe recipe, Matrix matrix, List<Pixel> colours, long seed) {
        width = matrix.width();
        height = matrix.height();
        frame = new long[width * height];
        scene = recipe.scene()
                .apply(new Scene.Setting(isColumn() ? height : width, isColumn() ? 1 : height, colours, seed));
    }

    public boolean fits(Matrix matrix) {
        return matrix.width() == width && matrix.height() == height;
    }

    public void draw(Matrix matrix, double seconds) {
        scene.paint(frame, seconds);
        for (int top = 0, bottom = height - 1; isColumn() && top < bottom; top++, bottom--) {
            long swapped = frame[top];
            frame[top] = frame[bottom];
            frame[bottom] = swapped;
        }
        matrix.pixels().setPacked(0, frame, 0, frame.length);
    }

    /** A single column is painted as a strip that stands on its first pixel. */
    private boolean isColumn() {
        return width == 1;
    }
}
