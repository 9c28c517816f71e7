package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.HEX;
import static dev.pixelwire.graphics.picture.TestPictures.ascii;
import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaTest {
    @TempDir
    Path directory;

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
    }

    /** Stands for a pipe whose writer has sent this much and then stalls. */
    private static InputStream thenStalling(String text) {
        return new SequenceInputStream(bytes(text), new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("This read would wait.");
            }

            @Override
            public int read(byte[] bytes, int offset, int count) {
                return read();
            }
        });
    }

    static String next(Media media, int pixels) {
        long[] frame = new long[pixels];
        return media.stream().orElseThrow().read(frame)
                ? hex(Arrays.stream(frame).mapToObj(Pixel::ofPacked).toList())
                : "end";
    }

    @Test
    void rawFramesComeExactlyAndThenEndForGood() {
        try (Media media = Media.open(bytes("\1\2\3\377\0\200" + "abcdef"), 2, 1, Fit.COVER)) {
            assertThat(media.isRaw()).isTrue();
            assertThat(media.picture()).isEmpty();
            assertThat(media.stream().orElseThrow().framesPerSecond()).isEmpty();
            assertThat(Stream.generate(() -> next(media, 2)).limit(4))
                    .containsExactly("010203 ff0080", "616263 646566", "end", "end");
        }
    }

    @Test
    void aStreamOpenedForAnotherSizeNamesTheCure() {
        try (Media media = Media.open(bytes("abcdef"), 2, 1, Fit.COVER)) {
            assertThatThrownBy(() -> next(media, 64))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("opened for 2x1", "64", "the matrix's size");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P6\nP6\nP6\nP6\n",
                "P6 1 1 255xx",
                "P6\n# comment",
                "P66666666666",
                "BMBMBMBMBMBM",
                "\377\330\377\377\330\377\377\330\377\377\330\377",
                "\377\330\377\340\330\377\0\0\0\0\0\0",
                "GIF88aGIF88a",
                "RIFFRIFFRIFF",
                "\211PNG\0\0\0\0\0\0\0\0",
                "\0\0\0\0\0\0\0\0\0\0\0\0"
            })
    void rawFramesThatBeginLikeAPictureStayRawAndWaitForNothing(String start) {
        for (int pixels = 1; pixels <= 4; pixels++) {
            String frame = start.substring(0, 3 * pixels);
            try (Media media = Media.open(thenStalling(frame), pixels, 1, Fit.STRETCH)) {
                assertThat(media.isRaw()).isTrue();
                assertThat(next(media, pixels).replace(" ", "")).isEqualTo(ascii(frame));
            }
        }
    }

    @Test
    void aCutOffOrEmptyInputSaysHowFarItGot() {
        Media cut = Media.open(bytes("0123456789"), 2, 1, Fit.STRETCH);
        next(cut, 2);
        assertThatThrownBy(() -> next(cut, 2))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("cut off", "4 bytes into frame 2, which needs 6", "-s 2x1");
        assertThatThrownBy(() -> next(Media.open(bytes(""), 2, 1, Fit.STRETCH), 2))
                .hasMessageContaining("ended before the first frame");
        assertThatThrownBy(() -> next(Media.open(bytes("P6 1 1 255 ab"), 2, 1, Fit.STRETCH), 2))
                .hasMessageContainingAll("inside frame 1", "-c:v ppm");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void aTinyPpmFrameIsShownWithoutWaitingForMore(int pixels) {
        try (Media media = Media.open(thenStalling("P6\n1 1\n255\n\n\2\3"), pixels, 1, Fit.STRETCH)) {
            assertThat(media.isRaw()).isFalse();
            assertThat(next(media, pixels).split(" ", -1)).containsOnly("0a0203");
        }
    }

    @Test
    void ppmFramesMayDifferInSizeAndDepthInAPipeOrAFile() throws IOException {
        String frames = "P6 # two pixels\n2 1 255\n\377\0\0\0\0\0" + "P5 1 1 15 \5\n" + "P6 1 1 65535 \1\1\2\2\3\3";
        Path file = Files.writeString(directory.resolve("frames"), frames, ISO_8859_1);
        for (Media media : List.of(Media.open(bytes(frames), 1, 1, Fit.STRETCH), Media.open(file, 1, 1, Fit.STRETCH))) {
            try (media) {
                assertThat(Stream.generate(() -> next(media, 1)).limit(4))
                        .containsExactly("bc0000", "555555", "010203", "end");
            }
        }
        assertThatThrownBy(() -> Picture.read(file, 1, 1, Fit.STRETCH)).hasMessageContaining("series of PPM frames");
    }

    @Test
    void aPpmFileOfOneFrameIsAStill() throws IOException {
        Path file = Files.writeString(directory.resolve("one"), "P6 1 1 255 abc\n");
        try (Media media = Media.open(file, 1, 1, Fit.STRETCH)) {
            assertThat(hex(drawn(media.picture().orElseThrow(), 1, 1, 0))).isEqualTo("616263");
        }
    }

    @Test
    void whatAPipeCannotPlayIsRefusedRatherThanShownAsNoiseOrInPart() throws IOException {
        for (String format : List.of("png", "jpeg")) {
            String one = HEX.formatHex(written(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), format));
            assertThatThrownBy(() -> read(HEX.parseHex(one + one), 1, 1))
                    .hasMessageContainingAll("in a row", "-c:v ppm");
        }
        assertThatThrownBy(() -> Media.open(bytes("\0\0\0 ftypisom"), 8, 8, Fit.STRETCH))
                .hasMessageContainingAll("is a video", "file's name");
    }

    @Test
    void closingEndsTheStreamAndItsInput() {
        boolean[] closed = {false};
        Media media = Media.open(
                new ByteArrayInputStream(new byte[30]) {
                    @Override
                    public void close() {
                        closed[0] = true;
                    }
                },
                1,
                1,
                Fit.STRETCH);
        media.close();
        assertThat(closed[0]).isTrue();
        assertThat(next(media, 1)).isEqualTo("end");
    }
}
