package dev.pixelwire.benchmarks;

import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** What a frame of each effect costs on 32x32 pixels, drawn and shown, beside the plain path in the same run. */
final class EffectsReport {
    private static final int SIDE = 32;
    private static final int PIXELS = SIDE * SIDE;

    /** A round is the same eight seconds of each effect, so that its busy and quiet moments all count. */
    private static final int FRAMES = 400;

    private static final double FRAMES_PER_SECOND = 50;

    private static final String CROSS_FADE = "plasma into fire";

    /** One path, with its best round so far. */
    private static final class Entry {
        private final String name;
        private final Effect effect;
        private double nanosPerPixel = Double.POSITIVE_INFINITY;
        private double bytesPerFrame = Double.POSITIVE_INFINITY;

        Entry(String name, Effect effect) {
            this.name = name;
            this.effect = effect;
        }

        void measure(Strip strip, Matrix matrix) {
            long bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            for (int frame = 0; frame < FRAMES; frame++) {
                effect.draw(matrix, frame / FRAMES_PER_SECOND);
                strip.show();
            }
            nanosPerPixel = Math.min(nanosPerPixel, (double) (System.nanoTime() - start) / FRAMES / PIXELS);
            bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes() - bytes;
            bytesPerFrame = Math.min(bytesPerFrame, (double) bytes / FRAMES);
        }
    }

    private EffectsReport() {}

    public static void main(String[] args) {
        run(List.of(args).contains("brief"));
    }

    static void run(boolean brief) {
        try (Strip strip = Strip.open("pi556", PIXELS, "null:")) {
            Matrix matrix = Matrix.of(strip, SIDE, SIDE);
            List<Entry> entries = entries(strip);
            for (int round = 0; round < (brief ? 6 : 60); round++) {
                entries.forEach(entry -> entry.measure(strip, matrix));
            }
            double plain = entries.get(0).nanosPerPixel;
            for (Entry entry : entries) {
                Report.line(
                        "%-18s %5.1f ns for each pixel, %4.1f x plain, %.0f B for each frame",
                        entry.name, entry.nanosPerPixel, entry.nanosPerPixel / plain, entry.bytesPerFrame);
            }
            Report.line(
                    "a cross-fade costs %.2f x its two effects",
                    cost(entries, CROSS_FADE) / (cost(entries, "plasma") + cost(entries, "fire")));
        }
    }

    private static double cost(List<Entry> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.name.equals(name))
                .findAny()
                .orElseThrow()
                .nanosPerPixel;
    }

    private static List<Entry> entries(Strip strip) {
        Frames frames = new Frames(PIXELS);
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("plain setRgb", (matrix, seconds) -> strip.setRgb(0, frames.next())));
        // What every effect pays to hand over and send 16-bit colours, before it has worked any out.
        long[] packed = new SplittableRandom(1).longs(PIXELS, 0, 1L << 48).toArray();
        entries.add(new Entry("16-bit setPacked", (matrix, seconds) -> strip.setPacked(0, packed, 0, PIXELS)));
        Effects.names().forEach(name -> entries.add(new Entry(name, Effects.named(name))));
        entries.add(new Entry("clock over plasma", Effects.plasma().under(Text.clock("HH:mm:ss"))));
        entries.add(new Entry(CROSS_FADE, Effects.plasma().fadeTo(Effects.fire(), 0, FRAMES / FRAMES_PER_SECOND)));
        return entries;
    }
}
