package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.sim.VirtualChain;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToLongFunction;

/** One simulated pixel and a clock that moves only by sleeping, sending and stalling. Times are in ms. */
final class Bench implements Scheduler {
    /** When each frame began to leave, and the number that it carried. */
    final List<Long> times = new ArrayList<>();

    final List<Integer> numbers = new ArrayList<>();
    long wireMillis;

    private final Strip strip;
    private final Matrix matrix;
    private long nanos;
    private long stallAt = Long.MAX_VALUE;
    private long stallFor;
    private long nextArrival = Long.MAX_VALUE;

    Bench() {
        this(false);
    }

    Bench(boolean dither) {
        strip = Strip.builder("pi556", 1).dither(dither).open("sim:");
        matrix = Matrix.of(strip, 1, 1);
        VirtualChain chain = VirtualChain.of(strip);
        chain.onFrame(() -> {
            times.add(millis());
            numbers.add(chain.pixel(0).toRgb());
            pass(wireMillis * 1_000_000);
        });
    }

    long millis() {
        return Math.round(nanos / 1e6);
    }

    /** Stops the whole process, as Ctrl-Z does. */
    void stall(long atMillis, long forMillis) {
        stallAt = atMillis * 1_000_000;
        stallFor = forMillis * 1_000_000;
    }

    private void pass(long time) {
        nanos += time;
        if (nanos >= stallAt) {
            nanos = Math.max(nanos, stallAt + stallFor);
            stallAt = Long.MAX_VALUE;
        }
    }

    private Timeline timeline(Schedule schedule) {
        return new Timeline(strip, schedule, this);
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public Loop loop(String name, Step step) {
        return new Loop() {
            @Override
            public void run() {
                for (long due = step.run(); due != END; due = step.run()) {
                    if (due > nanos) {
                        pass((nextArrival > nanos ? Math.min(due, nextArrival) : due) - nanos);
                    }
                }
            }

            @Override
            public void wake() {}

            @Override
            public void stop() {}
        };
    }

    void play(Schedule schedule, Effect effect) {
        new EffectPlayback(timeline(schedule), schedule, matrix, effect).run();
    }

    /** Plays a stream whose frames carry their numbers, and are ready at the given times. */
    void play(Schedule schedule, OptionalDouble ownRate, int count, IntToLongFunction readyMillis) {
        Arrivals frames = new Arrivals() {
            private int taken;

            private boolean isReady() {
                nextArrival = taken < count ? readyMillis.applyAsLong(taken) * 1_000_000 : Long.MAX_VALUE;
                return nextArrival <= nanos;
            }

            @Override
            public void start(Runnable listener) {}

            @Override
            public boolean advance() {
                int before = taken;
                while (isReady() && (schedule.live() || taken == before)) {
                    taken++;
                }
                return taken > before;
            }

            @Override
            public long[] frame() {
                return new long[] {Pixel.rgb(taken - 1).packed()};
            }

            @Override
            public boolean hasEnded() {
                return taken == count;
            }

            @Override
            public void checkEnd() {}
        };
        new StreamPlayback(timeline(schedule), schedule, matrix, frames, ownRate).run();
    }
}
