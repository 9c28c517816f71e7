package dev.pixelwire.graphics;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Matrices in forms that tests can compare. */
final class Art {
    private Art() {}

    /** Returns a line of text for each row, with # for any lit pixel. */
    static String of(Matrix matrix) {
        StringBuilder art = new StringBuilder();
        for (int y = 0; y < matrix.height(); y++) {
            for (int x = 0; x < matrix.width(); x++) {
                art.append(matrix.get(x, y).equals(Pixel.BLACK) ? '.' : '#');
            }
            art.append('\n');
        }
        return art.toString();
    }

    static String drawn(int width, int height, Consumer<Canvas> drawing) {
        Matrix matrix = Matrix.blank(width, height);
        drawing.accept(Canvas.on(matrix));
        return of(matrix);
    }

    static String written(String text, Font font) {
        return drawn(font.width(text), font.height(), canvas -> canvas.text(0, 0, text, font, Pixel.WHITE));
    }

    static Matrix shown(Effect effect, int width, int height, double seconds) {
        Matrix matrix = Matrix.blank(width, height);
        effect.draw(matrix, seconds);
        return matrix;
    }

    static long[] packed(Matrix matrix) {
        return IntStream.range(0, matrix.pixels().length())
                .mapToLong(matrix.pixels()::getPacked)
                .toArray();
    }

    /** The sRGB standard's formula, apart from the product's. */
    static double light(int value16) {
        double value = value16 / 65535.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
