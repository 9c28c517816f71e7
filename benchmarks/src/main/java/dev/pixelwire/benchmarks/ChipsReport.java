package dev.pixelwire.benchmarks;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import java.util.ArrayList;
import java.util.List;

/** Every part's time for each byte that it sends, against the IN-PI556FCH's: {@code setRgb} and {@code show}. */
final class ChipsReport {
    private static final int PIXELS = 1000;
    private static final double AIM = 2;

    /** One part, and its fastest round so far. */
    private static final class Trial {
        final Strip strip;
        double bestNanos = Double.POSITIVE_INFINITY;

        Trial(ChipProfile chip) {
            strip = Strip.builder(chip, PIXELS).open("null:");
        }

        void run(Frames frames, int count) {
            long start = System.nanoTime();
            for (int frame = 0; frame < count; frame++) {
                strip.setRgb(0, frames.next());
                strip.show();
            }
            bestNanos = Math.min(bestNanos, (System.nanoTime() - start) / (double) count);
        }

        double nanosPerByte() {
            return bestNanos / strip.plan().frameBytes();
        }
    }

    private ChipsReport() {}

    public static void main(String[] args) {
        run(args.length > 0 && args[0].equals("brief"));
    }

    /** All parts share one JVM, so no loop is compiled for one part alone. */
    static void run(boolean brief) {
        Plugins plugins = Plugins.load();
        Trial reference = new Trial(plugins.chip("pi556"));
        List<Trial> trials = new ArrayList<>(List.of(reference));
        plugins.chips().stream()
                .filter(chip -> !chip.isNamed("pi556"))
                .map(Trial::new)
                .forEach(trials::add);
        Frames frames = new Frames(PIXELS);
        long end = System.nanoTime() + (brief ? 5 : 30) * 1_000_000_000L;
        while (System.nanoTime() - end < 0) {
            trials.forEach(trial -> trial.run(frames, 140));
        }
        Report.line("%-22s %12s %10s %10s", "At 1,000 pixels", "ns a pixel", "bytes", "a byte");
        for (Trial trial : trials) {
            double ratio = trial.nanosPerByte() / reference.nanosPerByte();
            Report.line(
                    "%-22s %12.2f %10d %9.2fx%s",
                    trial.strip.plan().chip(),
                    trial.bestNanos / PIXELS,
                    trial.strip.plan().frameBytes(),
                    ratio,
                    ratio > AIM ? "  over the aim of 2x" : "");
            trial.strip.close();
        }
    }
}
