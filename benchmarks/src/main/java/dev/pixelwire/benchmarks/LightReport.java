package dev.pixelwire.benchmarks;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.ManualClock;
import dev.pixelwire.graphics.Text;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/** What zones cost a light on 32x32 pixels, how soon a change shows, and what a still and many changes cost. */
final class LightReport {
    private static final int SIDE = 32;
    private static final int PIXELS = SIDE * SIDE;
    private static final double FRAME_MILLIS = 1000 / 60.0;

    /** A light of equal windows on a manual clock, with its best round so far. */
    private static final class Wall implements AutoCloseable {
        final ManualClock clock = new ManualClock();
        final Strip strip = Strip.open("pi556", PIXELS, "null:");
        final Light light;
        double nanosPerFrame = Double.POSITIVE_INFINITY;
        double bytesPerFrame = Double.POSITIVE_INFINITY;

        Wall(int zonesAcross, Effect effect) {
            Matrix matrix = Matrix.of(strip, SIDE, SIDE).withSerpentine(true);
            Light.Builder builder = Light.builder(strip).clock(clock);
            int side = SIDE / zonesAcross;
            for (int i = 0; i < zonesAcross * zonesAcross; i++) {
                builder.zone("Zone " + i, matrix.window(i % zonesAcross * side, i / zonesAcross * side, side, side));
            }
            light = builder.start();
            light.change(look -> look.withEffect(effect).withBrightness(0.8));
        }

        void measure() {
            long sent = strip.framesSent();
            long bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            clock.advance(Duration.ofSeconds(2));
            double nanos = System.nanoTime() - start;
            bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes() - bytes;
            double frames = strip.framesSent() - sent;
            nanosPerFrame = Math.min(nanosPerFrame, nanos / frames);
            bytesPerFrame = Math.min(bytesPerFrame, bytes / frames);
        }

        @Override
        public void close() {
            light.close();
        }
    }

    private LightReport() {}

    static void run(boolean brief) {
        for (String effect : List.of("rainbow", "plasma", "fire")) {
            zones(effect, brief ? 20 : 200);
        }
        delay("still", Look.DARK, brief ? 10 : 300);
        delay("moving", Look.DARK.withEffect(Effects.plasma()), brief ? 10 : 300);
        still();
        memory(brief ? 20_000 : 1_000_000);
    }

    private static void zones(String effect, int rounds) {
        try (Wall one = new Wall(1, Effects.named(effect));
                Wall many = new Wall(4, Effects.named(effect))) {
            for (int round = 0; round < rounds; round++) {
                one.measure();
                many.measure();
            }
            Report.line(
                    "%-8s 16 zones cost %.2f x one, which takes %.1f ns for each pixel; %.0f B for each frame",
                    effect, many.nanosPerFrame / one.nanosPerFrame, one.nanosPerFrame / PIXELS, many.bytesPerFrame);
        }
    }

    /** On the real clock, at random moments, until the frame in which the new effect was drawn has left. */
    private static void delay(String name, Look background, int changes) {
        Strip strip = Strip.open("pi556", PIXELS, "null:");
        SplittableRandom random = new SplittableRandom(1);
        double[] millis = new double[changes];
        try (Light light = Light.start(strip, Matrix.of(strip, SIDE, SIDE))) {
            for (int i = 0; i < changes; i++) {
                light.change(look -> background);
                LockSupport.parkNanos(random.nextLong(35_000_000, 52_000_000));
                Marker marker = new Marker(strip);
                long start = System.nanoTime();
                light.change(look -> look.withEffect(marker));
                while (strip.framesSent() <= marker.sentBefore) {
                    LockSupport.parkNanos(20_000);
                }
                millis[i] = (System.nanoTime() - start) / 1e6;
            }
        }
        Arrays.sort(millis);
        Report.line(
                "a change to a %s light reaches the transport in: median %.2f frames, 99th percentile %.2f",
                name, millis[changes / 2] / FRAME_MILLIS, millis[changes * 99 / 100] / FRAME_MILLIS);
    }

    /** A still that notes how many frames had left when it was drawn. */
    private static final class Marker implements Effect {
        private final Strip strip;
        volatile long sentBefore = Long.MAX_VALUE;
        long draws;

        Marker(Strip strip) {
            this.strip = strip;
        }

        @Override
        public void draw(Matrix matrix, double seconds) {
            matrix.fill(Pixel.RED);
            sentBefore = Math.min(sentBefore, strip.framesSent());
            draws++;
        }

        @Override
        public double nextChange(double seconds) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static void still() {
        try (Wall wall = new Wall(4, Effects.plasma())) {
            Marker marker = new Marker(wall.strip);
            wall.light.change(look -> look.withEffect(marker), Duration.ofSeconds(1));
            wall.clock.advance(Duration.ofSeconds(2));
            long draws = marker.draws;
            long sent = wall.strip.framesSent();
            wall.clock.advance(Duration.ofHours(1));
            Report.line(
                    "in an hour a still light draws %d times and sends %d frames",
                    marker.draws - draws, wall.strip.framesSent() - sent);
        }
    }

    /** Every change comes during a fade, and a frame follows each hundred. */
    private static void memory(int changes) {
        List<Effect> effects = List.of(Effects.plasma(), Effects.fire(), Effects.rainbow());
        try (Wall wall = new Wall(2, Effects.plasma())) {
            var unused = wall.light.watch(state -> {});
            long before = 0;
            for (int i = 0; i < changes; i++) {
                before = i == changes / 10 ? heap() : before;
                int n = i;
                wall.light.change(
                        look -> switch (n % 4) {
                            case 0 -> look.withColour(Pixel.hsv(n, 1, 1));
                            case 1 -> look.withEffect(effects.get(n % 3));
                            case 2 -> look.withBrightness(0.1 + n % 9 / 10.0).withSpeed(1 + n % 5);
                            default -> look.withText(Text.of(Integer.toString(n % 97)));
                        },
                        Duration.ofSeconds(1));
                if (i % 100 == 0) {
                    wall.clock.advance(Duration.ofMillis(17));
                }
            }
            Report.line(
                    "from change %,d to change %,d the heap grows by %d KiB",
                    changes / 10, changes, (heap() - before) / 1024);
        }
    }

    private static long heap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
