package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.gif;
import static dev.pixelwire.graphics.picture.TestPictures.gifFrame;
import static dev.pixelwire.graphics.picture.TestPictures.plainVp8l;
import static dev.pixelwire.graphics.picture.TestPictures.png;
import static dev.pixelwire.graphics.picture.TestPictures.webp;
import static dev.pixelwire.graphics.picture.TestPictures.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link Probe} in JVMs that lack something: a module, a locale, memory or ffmpeg. */
@Timeout(180)
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs sh and Linux's locales")
class RuntimeTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String DRAWN = "drawn #ff0000";

    @TempDir
    Path directory;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.write(directory.resolve("a.png"), png(1, 8, 2, List.of("123456")));
        Files.write(directory.resolve("a.gif"), gif(gifFrame(0, 2, 0, 2, 2, 2)));
        Files.write(directory.resolve("a.webp"), webp(plainVp8l(1, 1, 0xffabcdef)));
        VideoTest.video(directory.resolve("a.y4m"), 1);
    }

    /** Through a shell, which can spell any name whatever our own locale. {@code "$@"} is Java with its options. */
    private List<String> run(String script, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh"));
        command.addAll(
                List.of(System.getProperty("java.home") + "/bin/java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(options));
        command.add(Probe.class.getName());
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectError(directory.resolve("errors").toFile())
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor())
                .as(Files.readString(directory.resolve("errors"), ISO_8859_1))
                .isZero();
        return lines;
    }

    private static String entries(String pattern) {
        return Stream.of(CLASS_PATH.split(":", -1))
                .filter(entry -> entry.matches(pattern))
                .collect(Collectors.joining(":"));
    }

    private static String[] onModulePath(String... more) {
        return Stream.concat(
                        Stream.of(
                                "-p",
                                entries(
                                        ".*(sdk-(api|graphics)/target/(classes|[^/]*jar)|pixelwire-sdk-api.*|twelvemonkeys.*)"),
                                "--add-modules",
                                "dev.pixelwire.graphics",
                                "--patch-module",
                                "dev.pixelwire.graphics=" + entries(".*test-classes")),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    @Test
    void withoutJavaDesktopDrawingAndGifsWorkAndAPngSaysWhatItNeeds() throws Exception {
        for (String[] options : List.of(
                new String[] {"--limit-modules", "java.base", "-cp", CLASS_PATH},
                onModulePath("--limit-modules", "dev.pixelwire.graphics,com.twelvemonkeys.imageio.webp"))) {
            List<String> lines = run("\"$@\" a.gif saved.gif a.png saved.png", options);
            assertThat(lines).hasSize(5).startsWith(DRAWN, "00ff00", "saved 0000ff");
            assertThat(lines.subList(3, 5)).allMatch(line -> line.matches(".* a PNG needs .*java.desktop.*jlink.*"));
        }
    }

    @Test
    void picturesWorkOnTheModulePathAndAVideoSaysHowToGetFfmpeg() throws Exception {
        List<String> lines = run("PATH=/nowhere \"$@\" a.png a.webp saved.png a.y4m", onModulePath());
        assertThat(lines).hasSize(5).startsWith(DRAWN, "123456", "abcdef", "saved 0000ff");
        assertThat(lines.get(4)).contains("ffmpeg, which plays videos, is not installed", "apt install ffmpeg");
    }

    @Test
    void withoutTwelveMonkeysOnlyWebpIsLost() throws Exception {
        Files.write(directory.resolve("a.jpg"), JpegTest.turned(6, BufferedImage.TYPE_INT_RGB));
        List<String> lines = run("\"$@\" a.png a.jpg a.webp", "-cp", entries("(?!.*twelvemonkeys).*"));
        assertThat(lines).hasSize(4).startsWith(DRAWN, "123456");
        assertThat(lines.get(2)).matches("\\p{XDigit}{6}");
        assertThat(lines.get(3)).contains("decoder for WebP is missing");
    }

    @Test
    void namesBeyondAsciiAreFoundInTheCLocale() throws Exception {
        String script = """
                u=$(printf '\\303\\274'); o=$(printf '\\303\\266'); top=$PWD
                trap 'rm -r "$top/B${u}ro"' EXIT
                mkdir B${u}ro && cp a.* B${u}ro && cd B${u}ro && cp a.gif Gr${o}n.gif
                LC_ALL=C "$@" a.png a.webp Gr${o}n.gif "$PWD/Gr${o}n.gif" ../B${u}ro/a.png saved${u}.png no${u}.png \\
                    twin$u twin$o a.y4m && test -s saved${u}.png
                """;
        List<String> lines = run(script, "-cp", CLASS_PATH);
        assertThat(lines)
                .hasSize(11)
                .startsWith(DRAWN, "123456", "abcdef", "00ff00", "00ff00", "123456", "saved 0000ff");
        assertThat(lines.get(7)).contains("does not exist");
        assertThat(lines.get(8)).as("two names that Java sees as one").contains("Set LC_ALL=C.UTF-8");
        assertThat(lines.get(10)).contains(VideoTest.hasFfmpeg() ? "bcbcbc" : "not installed");
    }

    @Test
    void aPhonesPhotoOfFineStripesIsAveragedInLittleMemory() throws Exception {
        BufferedImage stripes = new BufferedImage(8160, 6144, BufferedImage.TYPE_BYTE_GRAY);
        byte[] white = new byte[8160];
        Arrays.fill(white, (byte) 0xff);
        for (int y = 1; y < stripes.getHeight(); y += 2) {
            stripes.getRaster().setDataElements(0, y, white.length, 1, white);
        }
        Files.write(directory.resolve("photo.jpg"), written(stripes, "jpeg"));
        Files.write(directory.resolve("photo.png"), png(4000, 1, 0, Collections.nCopies(3000, "55".repeat(500))));
        Files.write(directory.resolve("photo.webp"), webp(plainVp8l(6000, 6000, -1)));
        List<String> lines = run("\"$@\" photo.jpg photo.png photo.webp", "-Xmx16m", "-cp", CLASS_PATH);
        assertThat(lines.subList(1, 3)).allMatch(colour -> colour.matches("(b[a-c]){3}"));
        assertThat(lines.get(3)).contains("photo.webp needs more memory", "-Xmx");
    }
}
