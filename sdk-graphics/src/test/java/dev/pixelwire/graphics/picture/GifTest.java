package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.frames;
import static dev.pixelwire.graphics.picture.TestPictures.gif;
import static dev.pixelwire.graphics.picture.TestPictures.gifFrame;
import static dev.pixelwire.graphics.picture.TestPictures.gifFrameOfCodes;
import static dev.pixelwire.graphics.picture.TestPictures.pixels;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static dev.pixelwire.graphics.picture.TestPictures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GifTest {
    @Test
    void aGifKeepsItsDisposalDelaysAndRepeats() {
        String repeatOnce = "21ff0b" + "4e45545343415045322e30" + "0301010000";
        byte[] gif = gif(
                repeatOnce,
                gifFrame(1, 2, 0, 1, 1, 1),
                gifFrame(3, 3, 1, 2, 0),
                gifFrame(2, 0, 0, 3),
                gifFrame(0, 4, 2, 2));
        List<String> once = List.of(
                "ff0000 ff0000 ff0000 for 20",
                "ff0000 00ff00 ff0000 for 30",
                "0000ff ff0000 ff0000 for 100",
                "000000 ff0000 00ff00 for 40");
        assertThat(frames(read(gif, 3, 1), 3, 1))
                .isEqualTo(Stream.concat(once.stream(), once.stream()).toList());
        assertThat(read(gif, 3, 1).withFramesPerSecond(4).duration()).isEqualTo(2);
    }

    @Test
    void aLowInterlacedGifKeepsItsRows() {
        // One column of three rows, stored as rows 0, 2 and 1.
        byte[] gif = gif(gifFrame(0, 2, 0, 1, 3, 2).replace("0300010000", "0100030040"));
        gif[6] = 1;
        gif[8] = 3;
        assertThat(scaled(gif, 1, 3)).containsExactly("#ff0000", "#00ff00", "#0000ff");
    }

    @Test
    void twoClearCodesInARowAreOne() {
        assertThat(scaled(gif(gifFrameOfCodes(0, 2, 0, 3, 4, 4, 1, 4, 4, 2, 3)), 3, 1))
                .containsExactly("#ff0000", "#00ff00", "#0000ff");
    }

    @Test
    void aCodeThatIsNotDefinedIsDamage() {
        assertThatThrownBy(() -> read(gif(gifFrameOfCodes(0, 2, 0, 3, 4, 1, 7)), 3, 1))
                .hasMessageContaining("pixel data is damaged");
    }

    @Test
    void theTrailerMayBeMissingOrFollowAZero() {
        byte[] whole = gif(gifFrame(0, 2, 0, 1), gifFrame(0, 2, 1, 2));
        for (byte[] gif : List.of(
                Arrays.copyOf(whole, whole.length - 1), gif(gifFrame(0, 2, 0, 1), "00", gifFrame(0, 2, 1, 2), "00"))) {
            assertThat(frames(read(gif, 3, 1), 3, 1))
                    .containsExactly("ff0000 000000 000000 for 20", "ff0000 00ff00 000000 for 20");
        }
    }

    @Test
    void aFrameThatOverhangsIsClipped() {
        assertThat(frames(read(gif(gifFrame(0, 2, 0, 1), gifFrame(3, 2, 2, 2, 3), gifFrame(3, 2, 9, 3)), 3, 1), 3, 1))
                .endsWith("ff0000 000000 00ff00 for 20", "ff0000 000000 000000 for 20");
    }

    @Test
    void noiseFromAnotherWriterFillsTheCodeTableAndIsReadBack() throws IOException {
        BufferedImage image = new BufferedImage(150, 100, BufferedImage.TYPE_BYTE_INDEXED);
        image.getRaster()
                .setPixels(0, 0, 150, 100, new Random(2).ints(15_000, 0, 40).toArray());
        assertThat(pixels(written(image, "gif"), 150, 100).stream()
                        .mapToInt(pixel -> 0xff000000 | pixel.toRgb())
                        .toArray())
                .isEqualTo(image.getRGB(0, 0, 150, 100, null, 0, 150));
    }
}
