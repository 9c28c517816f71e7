package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Frame;
import java.util.Arrays;
import java.util.List;

/** Scaled frames and their times. */
public final class Clip {
    static final long FOR_EVER = Long.MAX_VALUE;

    /** A time that rounding has left this share short of a frame's start counts as that start. */
    private static final double ROUNDING = 1e-13;

    private final List<Frame> frames;

    /** When each frame starts within one play, and then when the play ends. */
    private final double[] starts;

    private final long plays;

    Clip(List<Frame> frames, double[] delays, long plays) {
        this.frames = List.copyOf(frames);
        this.plays = plays;
        starts = new double[delays.length + 1];
        // What each addition loses is carried on, so that a thousand tenths make a hundred.
        double lost = 0;
        for (int i = 0; i < delays.length; i++) {
            double step = delays[i] + lost;
            starts[i + 1] = starts[i] + step;
            lost = step - (starts[i + 1] - starts[i]);
        }
    }

    static Clip still(Frame frame) {
        return new Clip(List.of(frame), new double[] {1}, FOR_EVER);
    }

    public Clip withDelay(double seconds) {
        double[] delays = new double[frames.size()];
        Arrays.fill(delays, seconds);
        return new Clip(frames, delays, plays);
    }

    public boolean isAnimated() {
        return frames.size() > 1;
    }

    public double duration() {
        return isAnimated() && plays != FOR_EVER ? plays * period() : Double.POSITIVE_INFINITY;
    }

    public Frame frameAt(double seconds) {
        double time = nudged(seconds);
        return frames.get(time >= duration() ? frames.size() - 1 : indexAt(time));
    }

    public double nextChange(double seconds) {
        double time = nudged(seconds);
        if (!isAnimated() || time >= duration()) {
            return Double.POSITIVE_INFINITY;
        }
        double play = Math.rint((time - time % period()) / period());
        int next = indexAt(time) + 1;
        return next == frames.size() ? (play + 1) * period() : play * period() + starts[next];
    }

    private static double nudged(double seconds) {
        return Math.max(0, seconds) * (1 + ROUNDING);
    }

    private int indexAt(double time) {
        int found = Arrays.binarySearch(starts, 0, frames.size(), time % period());
        return found >= 0 ? found : -found - 2;
    }

    private double period() {
        return starts[frames.size()];
    }
}
