package dev.pixelwire.samples;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Canvas;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Font;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.picture.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Draws the pictures of docs/graphics.md into a folder: the effects, the palettes and the fonts. The command makes the
 * clock, and ffmpeg halves its size by keeping 24 colours:
 *
 * <pre>
 * ./pixelwire play plasma --clock='EEE HH:mm' --chip ws2812b --matrix 32x16 --tiles 2x1 --serpentine \
 *     --fps 12.5 --frames 60 --save full.gif --save-scale 10
 * ffmpeg -y -i full.gif -filter_complex 'split[a][b];[a]palettegen=24[p];[b][p]paletteuse=dither=none' \
 *     -gifflags 0 docs/clock.gif
 * </pre>
 */
public final class Gallery {
    private static final int COLUMNS = 5;
    private static final int WIDTH = 40;
    private static final int GAP = 2;
    private static final int LABEL = 6;
    private static final double SECONDS = 7.3;

    private Gallery() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : ".");
        save(folder.resolve("effects.png"), sheet(Effects.names(), 26, (name, cell) -> {
            Effects.named(name).draw(cell.window(0, 0, WIDTH, 24), SECONDS);
            Effects.named(name).draw(cell.window(0, 25, WIDTH, 1), SECONDS);
        }));
        save(
                folder.resolve("palettes.png"),
                sheet(
                        Palette.names(),
                        3,
                        (name, cell) -> Canvas.on(cell).gradient(0, 0, WIDTH - 1, 0, Palette.named(name))));
        save(folder.resolve("fonts.png"), fonts());
    }

    /** Gives each name a label, and under it a window to draw on. */
    private static Matrix sheet(List<String> names, int height, BiConsumer<String, Matrix> drawing) {
        int rows = (names.size() + COLUMNS - 1) / COLUMNS;
        Matrix sheet = Matrix.blank(GAP + COLUMNS * (WIDTH + GAP), GAP + rows * (LABEL + height + GAP));
        for (int i = 0; i < names.size(); i++) {
            int x = GAP + i % COLUMNS * (WIDTH + GAP);
            int y = GAP + i / COLUMNS * (LABEL + height + GAP);
            Canvas.on(sheet).text(x, y, names.get(i), Font.SMALL, Pixel.parse("silver"));
            drawing.accept(names.get(i), sheet.window(x, y + LABEL, WIDTH, height));
        }
        return sheet;
    }

    private static Matrix fonts() {
        List<String> lines = List.of(
                range('!', 'B'),
                range('C', 'd'),
                range('e', '~') + " ‘’“”„–—… ←↑→↓",
                range('¡', '¿') + " €•♥",
                range('À', 'ß') + "Œœ",
                range('à', 'ÿ'));
        Matrix sheet = Matrix.blank(GAP + COLUMNS * (WIDTH + GAP), 72);
        Canvas canvas = Canvas.on(sheet);
        for (int line = 0; line < lines.size(); line++) {
            canvas.text(GAP, GAP + 9 * line, lines.get(line), Font.STANDARD, Pixel.parse("orange"));
        }
        canvas.text(GAP, 58, range('!', '@') + "\n" + range('A', '`') + "{|}~°", Font.SMALL, Pixel.parse("skyblue"));
        return sheet;
    }

    private static String range(char first, char last) {
        return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
    }

    private static void save(Path file, Matrix sheet) {
        List<List<Pixel>> rows = IntStream.range(0, sheet.height())
                .mapToObj(y -> IntStream.range(0, sheet.width())
                        .mapToObj(x -> sheet.get(x, y))
                        .toList())
                .toList();
        Recording recording = Recording.to(file, sheet.width(), sheet.height()).withScale(4);
        recording.add(rows, 0);
        recording.finish(1);
    }
}
