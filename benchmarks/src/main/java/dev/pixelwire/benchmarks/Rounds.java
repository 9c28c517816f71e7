package dev.pixelwire.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks in turns, because a shared machine has slow spells of many seconds. */
final class Rounds {
    private static final int ROUNDS = 4;

    private Rounds() {}

    static List<RunResult> run(boolean brief, UnaryOperator<ChainedOptionsBuilder> choice) throws RunnerException {
        List<RunResult> results = new ArrayList<>();
        for (int round = 0; round < (brief ? 1 : ROUNDS); round++) {
            results.addAll(new Runner(choice.apply(new OptionsBuilder())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.NANOSECONDS)
                            .forks(1)
                            .warmupIterations(1)
                            .warmupTime(TimeValue.milliseconds(brief ? 50 : 1000))
                            .measurementIterations(brief ? 1 : 8)
                            .measurementTime(TimeValue.milliseconds(60))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run());
        }
        return results;
    }
}
