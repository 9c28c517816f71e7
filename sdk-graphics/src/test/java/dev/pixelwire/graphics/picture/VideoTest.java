package dev.pixelwire.graphics.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.DeviceException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class VideoTest {
    @TempDir
    Path directory;

    static boolean hasFfmpeg() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ffmpeg")));
    }

    @BeforeAll
    static void needsFfmpeg() {
        assumeTrue(hasFfmpeg(), "ffmpeg is not installed");
    }

    /** Makes a video of 2x1 pixels that are twice as wide as high: black and white, then white and black, and so on. */
    static Path video(Path file, int frames) throws IOException {
        StringBuilder text = new StringBuilder("YUV4MPEG2 W2 H1 F30000:1001 Ip A2:1 C444\n");
        for (int frame = 0; frame < frames; frame++) {
            text.append(frame % 2 == 0 ? "FRAME\n\20\353" : "FRAME\n\353\20").append("\200".repeat(4));
        }
        return Files.writeString(file, text, ISO_8859_1);
    }

    private Path encoded(String name, String arguments) throws Exception {
        Path file = directory.resolve(name);
        List<String> command =
                new ArrayList<>(List.of(("ffmpeg -nostdin -v error -f lavfi -i " + arguments).split(" ", -1)));
        command.add(file.toString());
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return file;
    }

    private static List<ProcessHandle> ffmpegs() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("ffmpeg"))
                .toList();
    }

    @Test
    @EnabledOnOs(
            value = {OS.LINUX, OS.MAC},
            disabledReason = "Windows forbids such a name")
    void aVideoKeepsItsFramesRateAndShapeWhateverItsName() throws IOException {
        try (Media media = Media.open(video(directory.resolve("-i concat:a|b $(c) %d"), 2), 4, 2, Fit.CONTAIN)) {
            assertThat(media.isRaw()).isFalse();
            assertThat(media.stream().orElseThrow().framesPerSecond()).hasValue(30000 / 1001.0);
            String margin = " 000000".repeat(4);
            assertThat(Stream.generate(() -> MediaTest.next(media, 8)).limit(3))
                    .containsExactly(
                            "000000 000000 ffffff ffffff" + margin, "ffffff ffffff 000000 000000" + margin, "end");
        }
    }

    @Test
    void aLargeVideoKeepsItsColoursAndShapeAndSaysIfItIsCutOff() throws Exception {
        Path file = encoded("skin.mkv", "color=0xe0ac69:s=640x320:r=10:d=1,format=rgb24 -c:v png");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3));
        try (Media media = Media.open(file, 2, 2, Fit.CONTAIN)) {
            assertThat(MediaTest.next(media, 4)).isEqualTo("e0ac69 e0ac69 000000 000000");
            assertThatThrownBy(() -> IntStream.range(0, 10).forEach(frame -> MediaTest.next(media, 4)))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("skin.mkv is broken or cut off after frame");
        }
    }

    @Test
    void closingEndsFfmpeg() throws IOException {
        // More frames than a pipe holds, so that it cannot end by itself.
        Media media = Media.open(video(directory.resolve("long"), 50_000), 1, 1, Fit.STRETCH);
        try (media) {
            assertThat(MediaTest.next(media, 1)).isEqualTo("bcbcbc");
            assertThat(ffmpegs()).hasSize(1);
        }
        assertThat(ffmpegs()).isEmpty();
        assertThat(MediaTest.next(media, 1)).isEqualTo("end");
    }

    @Test
    void aPlaylistIsNotFollowed() throws IOException {
        video(directory.resolve("other.y4m"), 2);
        Path list = Files.writeString(directory.resolve("list.mp4"), "ffconcat version 1.0\nfile other.y4m\n");
        assertThatThrownBy(() -> Media.open(list, 1, 1, Fit.STRETCH))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("list.mp4 is not a PNG", "playlists", "Convert it");
        assertThat(ffmpegs()).isEmpty();
    }
}
