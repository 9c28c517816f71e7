package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutDesktopTest {
    static final class Program {
        private Program() {}

        public static void main(String[] args) {
            System.out.println(ModuleLayer.boot().modules());
            try (Strip strip = Strip.open("pi556", 64, "null:")) {
                Matrix matrix = Matrix.of(strip, 8, 8);
                TestPattern.on(strip).draw(matrix, 0);
                for (String name : Effects.names()) {
                    Effects.named(name)
                            .withPalette(Palette.parse("red,blue"))
                            .fadeTo(Effects.fire(), 0, 2)
                            .under(Text.clock("EEE HH:mm"))
                            .draw(matrix, 1);
                }
                Canvas canvas = Canvas.on(matrix);
                canvas.sprite(0, 0, Sprite.of(1, 1, new int[] {0x80ffffff}));
                canvas.circle(4, 4, 3, Pixel.RED);
                canvas.blur(1);
                strip.show();
            }
            System.out.print(Art.written("e\u0301", Font.read(Path.of(args[0]))));
        }
    }

    @Test
    void drawingTextAndEffectsNeedOnlyJavaBase(@TempDir Path directory) throws Exception {
        Path font = Files.writeString(directory.resolve("dash.bdf"), """
                STARTFONT 2.1
                FONTBOUNDINGBOX 2 1 0 0
                STARTCHAR eacute
                ENCODING 233
                BBX 2 1 0 0
                BITMAP
                C0
                ENDCHAR
                ENDFONT
                """);
        Path output = directory.resolve("output");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName(),
                        font.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readAllLines(output)).endsWith("[module java.base]", "##");
        assertThat(child.exitValue()).isZero();
    }
}
