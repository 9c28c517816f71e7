package dev.pixelwire.benchmarks;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.picture.Fit;
import dev.pixelwire.graphics.picture.LivePicture;
import dev.pixelwire.graphics.picture.Recording;
import dev.pixelwire.sim.Preview;
import dev.pixelwire.sim.TerminalView;
import java.awt.image.AreaAveragingScaleFilter;
import java.awt.image.BufferedImage;
import java.awt.image.FilteredImageSource;
import java.awt.image.PixelGrabber;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** What watching and saving a simulated 32x32 matrix add to simulating it, with every LED changing; and scaling to it. */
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
        scaleImages(brief ? 30 : 300);
    }

    /** Against the JDK's own way to average by area, which is not in linear light. */
    private static void scaleImages(int rounds) {
        BufferedImage screen = new BufferedImage(1920, 1080, BufferedImage.TYPE_INT_RGB);
        screen.setRGB(0, 0, 1920, 1080, new Random(1).ints(1920 * 1080).toArray(), 0, 1920);
        LivePicture live = LivePicture.of(SIDE, SIDE, Fit.STRETCH);
        Matrix matrix = Matrix.blank(SIDE, SIDE);
        long ours = Long.MAX_VALUE;
        long jdk = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            ours = Math.min(ours, nanosOf(() -> {
                live.set(screen);
                live.draw(matrix, 0);
            }));
            jdk = Math.min(
                    jdk,
                    nanosOf(() -> new FilteredImageSource(screen.getSource(), new AreaAveragingScaleFilter(SIDE, SIDE))
                            .startProduction(new PixelGrabber(screen, 0, 0, SIDE, SIDE, true))));
        }
        Report.line("  a 1920x1080 image %6.2f ms, %.2f times the JDK's area average", ours / 1e6, ours / (double) jdk);
    }

    private static long nanosOf(Runnable step) {
        long start = System.nanoTime();
        step.run();
        return System.nanoTime() - start;
    }
}
