package dev.pixelwire.benchmarks;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.picture.Recording;
import dev.pixelwire.sim.Preview;
import dev.pixelwire.sim.TerminalView;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What watching and saving a simulated 32x32 matrix add to simulating it, with every LED changing. */
final class PicturesReport {
    private static final int SIDE = 32;
    private static final double FRAMES_PER_SECOND = 50;

    private PicturesReport() {}

    public static void main(String[] args) throws IOException {
        run(true);
    }

    static void run(boolean brief) throws IOException {
        int frames = brief ? 100 : 2500;
        Path file = Files.createTempFile("pixelwire", ".gif");
        try (Strip strip = Strip.builder("pi556", SIDE * SIDE).gamma(Gamma.SRGB).open("sim:")) {
            Matrix matrix = Matrix.of(strip, SIDE, SIDE).withSerpentine(true);
            Preview preview = Preview.find(strip, matrix).orElseThrow();
            TerminalView view = TerminalView.on(Writer.nullWriter(), 2 * SIDE);
            Recording recording = Recording.to(file, SIDE, SIDE);
            Effect plasma = Effects.plasma();
            long simulating = 0;
            long watching = 0;
            long saving = 0;
            for (int frame = 0; frame < frames; frame++) {
                double seconds = frame / FRAMES_PER_SECOND;
                plasma.draw(matrix, seconds);
                simulating += nanosOf(strip::show);
                watching += nanosOf(() -> view.draw(preview.rows(), List.of()));
                saving += nanosOf(() -> recording.add(preview.rows(), seconds));
            }
            saving += nanosOf(() -> recording.finish(frames / FRAMES_PER_SECOND));
            Report.line("  simulating        %6.2f ms a frame", simulating / 1e6 / frames);
            Report.line("  terminal preview  %6.2f times that", watching / (double) simulating);
            Report.line(
                    "  saving a GIF      %6.2f times that, and %.1f kB a frame",
                    saving / (double) simulating, Files.size(file) / 1e3 / frames);
        } finally {
            Files.delete(file);
        }
    }

    private static long nanosOf(Runnable step) {
        long start = System.nanoTime();
        step.run();
        return System.nanoTime() - start;
    }
}
