package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.exif;
import static dev.pixelwire.graphics.picture.TestPictures.frames;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static dev.pixelwire.graphics.picture.TestPictures.little;
import static dev.pixelwire.graphics.picture.TestPictures.pixels;
import static dev.pixelwire.graphics.picture.TestPictures.plainVp8l;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.riff;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static dev.pixelwire.graphics.picture.TestPictures.webp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebpTest {
    private static String header(int flags, int width, int height) {
        return riff("VP8X", little(flags, 4) + little(width - 1, 3) + little(height - 1, 3));
    }

    private static String frame(int left, int width, int milliseconds, int flags, int argb) {
        return riff(
                "ANMF",
                little(left / 2, 3) + "000000" + little(width - 1, 3) + "000000" + little(milliseconds, 3)
                        + little(flags, 1) + plainVp8l(width, 1, argb));
    }

    @Test
    void aStillKeepsItsColourAndAlpha() {
        assertThat(scaled(webp(plainVp8l(500, 400, 0xff123456)), 1, 1)).containsExactly("#123456");
        assertThat(hex(pixels(webp(plainVp8l(3, 2, 0x80ff00ff)), 1, 1))).isEqualTo("bc00bc");
    }

    @Test
    void aStillIsTurnedAsItsExifSays() {
        byte[] turned = webp(header(8, 2, 1), plainVp8l(2, 1, -1), riff("EXIF", exif(6)));
        assertThat(hex(drawn(read(turned, 2, 2, Fit.CONTAIN), 2, 2, 0))).isEqualTo("ffffff 000000 ffffff 000000");
    }

    @Test
    void anAnimationKeepsItsBlendingDisposalDelaysAndPlays() {
        byte[] webp = webp(
                header(0x12, 3, 1),
                riff("ANIM", "ffffffff" + little(2, 2)),
                frame(0, 3, 40, 0, 0xffff0000),
                frame(2, 1, 0, 1, 0x800000ff),
                frame(0, 1, 1500, 2, 0x8000ff00));
        List<String> once =
                List.of("ff0000 ff0000 ff0000 for 40", "ff0000 ff0000 bb00bc for 100", "00bc00 ff0000 000000 for 1500");
        assertThat(frames(read(webp, 3, 1), 3, 1))
                .isEqualTo(Stream.concat(once.stream(), once.stream()).toList());
    }

    @Test
    void framesWithoutTheirLoopCountAreRefused() {
        assertThatThrownBy(() -> read(webp(header(0x12, 3, 1), frame(0, 3, 40, 0, -1), frame(0, 3, 40, 0, 0)), 3, 1))
                .hasMessageContaining("broken");
    }
}
