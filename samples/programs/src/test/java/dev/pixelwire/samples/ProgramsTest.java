package dev.pixelwire.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Pixel;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Child;
import dev.pixelwire.fixtures.Datasheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each program in a JVM of its own, and looks at what it sent. */
class ProgramsTest {
    @TempDir
    Path directory;

    private String run(Map<String, String> environment, Class<?> program, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Child.JAVA,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(List.of(args));
        Child child = Child.run(directory, environment, command);
        if (program == DeepFade.class) {
            assertThat(child.err()).as("an IN-PI13 on a cable").hasLineCount(2).contains("the lows run over");
        } else {
            assertThat(child.err()).isEmpty();
        }
        assertThat(child.exitCode()).isZero();
        return child.out();
    }

    private List<Burst> sentBy(Class<?> program, String... args) throws Exception {
        run(Child.withStandIns(directory, 500), program, args);
        return Burst.take(directory.resolve("capture"));
    }

    @Test
    void firstLight() throws Exception {
        assertThat(run(Map.of(), FirstLight.class)).containsSubsequence("255;128;0m", "0;0;64m");
    }

    @Test
    void cableFromPc() throws Exception {
        List<String> frames =
                sentBy(CableFromPc.class).stream().map(Datasheet.PI556::decode).toList();
        assertThat(frames.get(0)).hasSize(60 * 6).matches("00[1-9a-f].00.*");
        assertThat(frames.get(frames.size() - 1)).matches("0+");
    }

    @Test
    void piWithOwnContext() throws Exception {
        Datasheet.PI33.assertShown(sentBy(PiWithOwnContext.class), Collections.nCopies(16, Pixel.rgbw(0, 0, 0, 128)));
    }

    @Test
    void matrixCross() throws Exception {
        assertThat(run(Map.of(), MatrixCross.class)).contains((49 + 13 * 12) + " mA");
    }

    @Test
    void deepFade() throws Exception {
        List<String> frames = sentBy(DeepFade.class, "ftdi:").stream()
                .map(Datasheet.PI13::decode)
                .toList();
        assertThat(frames.stream()
                        .map(frame -> Integer.parseInt(frame.substring(4, 8), 16))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0);
        assertThat(frames.get(0)).endsWith("1084");
        assertThat(frames.get(frames.size() - 1)).endsWith("9084");
    }
}
