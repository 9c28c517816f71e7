package dev.pixelwire.sim.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.sim.internal.recording.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapeTest {
    @ParameterizedTest
    @CsvSource({"1000000, 20000", "20000, 1"})
    void playsWhatItKeptOrElseReadsTheFile(int mostBytes, int changesPlayed, @TempDir Path directory)
            throws IOException {
        Path file = Files.writeString(directory.resolve("one.csv"), "Time [s],A\n-1,1\n0,1\n");
        Tape tape = new Tape(Recording.of(file), mostBytes);
        Random random = new Random(1);
        long tick = -1_000_000_000_000L;
        long levels = 1;
        tape.begin(tick, levels);
        List<List<Long>> given = new ArrayList<>(List.of(List.of(tick, levels)));
        while (given.size() < 20_000) {
            long ticks = 1 + (random.nextLong() >>> random.nextInt(16, 64));
            long changed = random.nextBoolean() ? 1 : random.nextLong();
            tape.add(ticks, changed);
            tick += ticks;
            levels ^= changed;
            given.add(List.of(tick, levels));
        }
        tape.end(tick);
        List<List<Long>> played = new ArrayList<>();
        long end = tape.read((at, next) -> played.add(List.of(at, next)), fraction -> {});
        assertThat(played).isEqualTo(given.subList(0, changesPlayed));
        assertThat(end).isEqualTo(changesPlayed == 1 ? 0 : tick);
    }
}
