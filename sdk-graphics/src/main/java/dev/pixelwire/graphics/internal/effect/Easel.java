package dev.pixelwire.graphics.internal.effect;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.mix.Gradient;
import dev.pixelwire.internal.drive.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scene set up for one size, and the frame that it is painted on before it goes to the matrix in one piece. */
public final class Easel {
    private final int width;
    private final int height;
    private final Scene scene;
    private final long[] frame;

    /** A packed colour has no room for warm white, so a palette that has any is painted a second time for it. */
    private final @Nullable Scene warmScene;

    private final int @Nullable [] warm;

    public Easel(Recipe recipe, Matrix matrix, List<Pixel> colours, long seed) {
        width = matrix.width();
        height = matrix.height();
        frame = new long[width * height];
        scene = scene(recipe, colours, seed);
        warmScene = Gradient.hasWarmWhite(colours) ? scene(recipe, Gradient.warmWhites(colours), seed) : null;
        warm = warmScene == null ? null : new int[frame.length];
    }

    private Scene scene(Recipe recipe, List<Pixel> colours, long seed) {
        return recipe.scene()
                .apply(new Scene.Setting(isColumn() ? height : width, isColumn() ? 1 : height, colours, seed));
    }

    public boolean fits(Matrix matrix) {
        return matrix.width() == width && matrix.height() == height;
    }

    public void draw(Matrix matrix, double seconds) {
        if (warmScene != null && warm != null) {
            paint(warmScene, seconds);
            for (int i = 0; i < warm.length; i++) {
                warm[i] = Gradient.warmWhite(frame[i]);
            }
        }
        paint(scene, seconds);
        Access.write(matrix.pixels(), frame, warm);
    }

    private void paint(Scene painted, double seconds) {
        painted.paint(frame, seconds);
        for (int top = 0, bottom = height - 1; isColumn() && top < bottom; top++, bottom--) {
            long swapped = frame[top];
            frame[top] = frame[bottom];
            frame[bottom] = swapped;
        }
    }

    /** A single column is painted as a strip that stands on its first pixel. */
    private boolean isColumn() {
        return width == 1;
    }
}
