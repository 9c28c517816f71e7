package dev.pixelwire.benchmarks;

import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** {@code setRgb} and {@code show} on {@code null:}. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class StripBenchmark {
    @Param({"pi556", "pi20", "pi33", "pc20", "pi13"})
    public String chip;

    @Param({"100", "1000", "10000"})
    public int pixels;

    private Frames frames;
    private Strip plain;
    private Strip corrected;

    @Setup
    public void open() {
        frames = new Frames(pixels);
        plain = Strip.open(chip, pixels, "null:");
        corrected = withEveryStage(chip, pixels).open("null:");
    }

    /** The budget is about half of what the random pictures ask for, so that the limit acts on every frame. */
    static StripBuilder withEveryStage(String chip, int pixels) {
        StripBuilder builder =
                Strip.builder(chip, pixels).gamma(2.2).brightness(0.8).dither(true);
        Plan plan = builder.plan("null:");
        double idle = plan.idleMilliamps();
        return builder.maxMilliamps(idle + (plan.worstCaseMilliamps() - idle) / 10);
    }

    @Benchmark
    public void plain() {
        plain.setRgb(0, frames.next());
        plain.show();
    }

    @Benchmark
    public void corrected() {
        corrected.setRgb(0, frames.next());
        corrected.show();
    }

    @TearDown
    public void close() {
        plain.close();
        corrected.close();
    }
}
