package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.sim.internal.recording.Recording;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Reads a recording once, and hands its runs to any number of lines. */
final class Runs implements Recording.Changes {
    private final Line[] lines;
    private final long timedMask;
    private final long dataMask;
    private final double tickNanos;
    private boolean started;
    private boolean isFirstRun = true;
    private long startTick;
    private long levels;

    private Runs(List<? extends Line> lines, Wires wires, double tickNanos) {
        this.lines = lines.toArray(Line[]::new);
        this.tickNanos = tickNanos;
        Overview.Activity clock = wires.clock();
        dataMask = 1L << wires.data().index;
        timedMask = clock == null ? dataMask : 1L << clock.index;
    }

    static void read(Overview overview, Wires wires, List<? extends Line> lines, DoubleConsumer progress) {
        Runs runs = new Runs(lines, wires, overview.tickNanos());
        double nanos = (overview.tape.read(runs, progress) - runs.startTick) * runs.tickNanos;
        for (Line line : lines) {
            line.end(runs.isHigh(runs.timedMask), runs.isHigh(runs.dataMask), runs.startTick * runs.tickNanos, nanos);
        }
    }

    private boolean isHigh(long mask) {
        return (levels & mask) != 0;
    }

    @Override
    public void at(long tick, long next) {
        if (started) {
            if (((levels ^ next) & timedMask) == 0) {
                return;
            }
            double start = startTick * tickNanos;
            double nanos = (tick - startTick) * tickNanos;
            for (Line line : lines) {
                if (isFirstRun) {
                    line.begin(isHigh(timedMask), start, nanos);
                } else {
                    line.run(isHigh(timedMask), isHigh(dataMask), start, nanos);
                }
            }
            isFirstRun = false;
        }
        started = true;
        startTick = tick;
        levels = next;
    }
}
