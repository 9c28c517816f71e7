package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlayTest {
    @TempDir
    Path directory;

    private static int[] lastFrame(byte[] input, String options) {
        Probe probe = new Probe();
        Call.with(input, false, "play --stay-lit --to {} " + options, probe).succeeded();
        return probe.lastRgb();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rainbow", "chase", "breathe", "fire"})
    void anEffectIsLitAndMoves(String effect) throws IOException {
        for (String shape : List.of("--length 1", "--length 30", "--matrix 7x5")) {
            Path saved = directory.resolve("effect.gif");
            assertThat(Call.of(
                                    "play --chip pi556 " + shape + " --frames 4 --fps 25 --save-scale 1 --save {} "
                                            + effect,
                                    saved)
                            .succeeded())
                    .contains("4 frames", "0 timing violations");
            List<String> frames = TestPictures.gifFrames(saved);
            assertThat(frames).hasSize(4);
            assertThat(frames.stream()
                            .map(frame -> frame.replaceFirst(" .*", ""))
                            .distinct()
                            .count())
                    .isGreaterThan(1);
        }
    }

    @Test
    void theTestPatternShowsOrderAndLength() {
        assertThat(lastFrame(new byte[0], "--chip pi556 --length 11 --frames 1 test"))
                .containsExactly(
                        0x400000, 0x4000, 0x4000, 0x40, 0x40, 0x40, 0x040404, 0x040404, 0x040404, 0x202020, 0x404040);
        assertThat(Call.of("play --chip pi33 --length 20 --frames 1 test").succeeded())
                .contains("4 white", "groups of 2, 1, 3, 4");
    }

    @Test
    void rawFramesAreAllShownInOrder() throws IOException {
        byte[] input = HexFormat.of().parseHex("a1b2c3" + "d4e5f6" + "ff0000" + "00ff00" + "0000ff" + "ffffff");
        assertThat(lastFrame(input, "--chip pi556 --length 2 -")).containsExactly(0x0000ff, 0xffffff);
        assertThat(lastFrame(input, "--chip pi556 --matrix 1x2 --frames 2 -")).containsExactly(0xff0000, 0x00ff00);
        Path saved = directory.resolve("raw.gif");
        Call.with(input, false, "play --chip pi556 --length 2 --fps 20 --gamma srgb --save-scale 1 --save {} -", saved)
                .succeeded();
        assertThat(TestPictures.gifFrames(saved)).containsExactly("a1b2c3d4e5f6 5", "ff000000ff00 5", "0000ffffffff 5");
    }

    @Test
    void aCutOffLastFrameIsAnError() {
        Call.with(new byte[6 + 4], false, "play --chip pi556 --length 2 -")
                .failed(1, "4 bytes into frame 2, which needs 6");
    }

    @Test
    void secondsEndAStalledInput() throws IOException {
        try (PipedOutputStream feed = new PipedOutputStream();
                PipedInputStream input = new PipedInputStream(feed)) {
            feed.write(new byte[6 + 4]);
            assertThat(Call.with(input, false, "play --chip pi556 --length 2 --seconds 0.3 -")
                            .succeeded())
                    .contains("1 frame sent");
        }
    }

    @Test
    void inputThatEndsBeforeTheSecondsIsReadAsUsual() {
        byte[] input = HexFormat.of().parseHex("010203" + "040506");
        assertThat(lastFrame(input, "--chip pi556 --length 1 --seconds 600 -")).containsExactly(0x040506);
        Call.with(new byte[6 + 4], false, "play --chip pi556 --length 2 --seconds 600 -")
                .failed(1, "cut off");
    }

    @Test
    void secondsEndAnEffect() {
        long start = System.nanoTime();
        assertThat(Call.of("play --chip pi556 --length 2 --fps 0.01 --seconds 0.3 rainbow")
                        .succeeded())
                .contains("1 frame sent");
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(300_000_000);
    }

    @Test
    void liveSkipsToTheNewestFrame() {
        CompletableFuture<Boolean> allRead = new CompletableFuture<>();
        InputStream input = new ByteArrayInputStream(HexFormat.of().parseHex("111111".repeat(99) + "abcdef")) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                int count = super.read(bytes, offset, length);
                if (count < 0) {
                    allRead.complete(true);
                }
                return count;
            }
        };
        Probe probe = new Probe();
        probe.beforeWrite = allRead::join;
        Call.with(input, false, "play --chip pi556 --length 1 --live --stay-lit --to {} -", probe)
                .succeeded();
        assertThat(probe.frames).hasSizeBetween(1, 3).endsWith("abcdef");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--speed 2", "--fit cover", "--text Hi"})
    void rawFramesRefuseWhatWouldDoNothing(String flag) {
        Call.with(new byte[3], false, "play --chip pi556 --length 1 - " + flag)
                .failed(2, flag.replaceFirst(" .*", " applies only"));
    }

    @Test
    void aLongRecordingSaysWhatItIsDoing() {
        Path saved = directory.resolve("long.gif");
        Call call = Call.of("play --chip pi556 --length 1 --frames 500 --fps 100000 --save {} fire", saved);
        assertThat(call.err()).contains("recording " + saved + ": 500 frames so far", "saving " + saved);
        assertThat(saved).isNotEmptyFile();
    }
}
