package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.HEX;
import static dev.pixelwire.graphics.picture.TestPictures.ascii;
import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.exif;
import static dev.pixelwire.graphics.picture.TestPictures.gif;
import static dev.pixelwire.graphics.picture.TestPictures.gifFrame;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static dev.pixelwire.graphics.picture.TestPictures.little;
import static dev.pixelwire.graphics.picture.TestPictures.plainVp8l;
import static dev.pixelwire.graphics.picture.TestPictures.png;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.riff;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static dev.pixelwire.graphics.picture.TestPictures.webp;
import static dev.pixelwire.graphics.picture.TestPictures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Canvas;
import dev.pixelwire.graphics.Effect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    @TempDir
    Path directory;

    private Picture fromFile(byte[] bytes) throws IOException {
        return Picture.read(Files.write(directory.resolve("picture.dat"), bytes), 3, 1, Fit.STRETCH);
    }

    private void assertRefused(byte[] bytes, String... words) {
        assertThatThrownBy(() -> fromFile(bytes))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("picture.dat")
                .hasMessageContainingAll(words);
    }

    @Test
    void aCutOffPictureIsRefusedWhereverItIsCut() throws IOException {
        String first = gifFrame(0, 2, 0, 1, 2, 3);
        byte[] gif = gif(first, gifFrame(0, 2, 0, 3, 2, 1));
        for (int length = 0; length < gif.length - 1; length++) {
            // After a whole frame, it is a GIF that lacks its trailer.
            if (length != gif(first).length - 1) {
                assertRefused(Arrays.copyOf(gif, length), length < 6 ? "is not a PNG" : "broken or cut off");
            }
        }
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        for (byte[] whole : List.of(
                written(image, "jpeg"),
                written(image, "bmp"),
                png(1, 8, 0, List.of("01", "02", "03")),
                webp(plainVp8l(1, 1, -1), riff("XMP ", "20".repeat(20))),
                HEX.parseHex(ascii("P5 6 6 255 ") + "00".repeat(36)))) {
            assertThat(fromFile(whole).isAnimated()).isFalse();
            assertRefused(Arrays.copyOf(whole, whole.length - 25), "broken or cut off");
        }
    }

    @Test
    void aHugePictureIsRefusedByItsHeader() throws IOException {
        assertRefused(png(20_000, 8, 0, Collections.nCopies(20_000, "")), "too large: 20000x20000", "Scale it down");
        assertRefused(png(30_001, 8, 0, List.of("")), "too large: 30001x1");
        byte[] gif = gif(gifFrame(0, 2, 0, 1));
        Arrays.fill(gif, 6, 10, (byte) 0xff);
        assertRefused(gif, "too large: 65535x65535");
        assertRefused(webp(plainVp8l(16_000, 16_000, -1)), "too large: 16000x16000", "a WebP is 64 million");
        assertRefused(HEX.parseHex(ascii("P6 99999 99999 255 ")), "too large: 99999x99999");
        assertRefused(gif(gifFrame(0, 2, 0, 1).repeat(10_001)), "too large: 10001 frames");
    }

    @Test
    void whatIsNoPictureSaysWhatItIs() {
        assertRefused(HEX.parseHex(ascii("Dear diary")), "is not a PNG, JPEG, GIF, WebP, BMP or PPM", "Convert it");
        assertRefused(HEX.parseHex("00000018" + ascii("ftypisom")), "is a video", "Media.open");
        assertThatThrownBy(() -> Picture.read(directory, 1, 1, Fit.COVER)).hasMessageContaining("is a directory");
        assertThatThrownBy(() -> Picture.read(directory.resolve("no.png"), 1, 1, Fit.COVER))
                .hasMessageContaining("no.png does not exist. Check");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        int refused = 0;
        for (byte[] whole : List.of(
                written(image, "jpeg"),
                written(image, "bmp"),
                png(2, 4, 3, List.of("01", "10"), "PLTE000000ff00ff", "tRNS33", "gAMA000186a0", "eXIf" + exif(6)),
                gif(gifFrame(3, 2, 0, 1, 2, 3), gifFrame(2, 2, 1, 3)),
                webp(plainVp8l(2, 2, -1)))) {
            for (int round = 0; round < 100; round++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                try {
                    assertThat(drawn(fromFile(damaged), 3, 1, 1)).hasSize(3);
                } catch (DeviceException worded) {
                    assertThat(worded.problem()).contains("picture.dat");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(50, 450);
    }

    @Test
    void transparencyBlendsInLinearLightWithWhatIsThere() throws IOException {
        Picture picture = read(png(3, 8, 6, List.of("ff0000ff" + "ff000080" + "ff000000")), 3, 1);
        Matrix matrix = Matrix.blank(3, 1);
        Effect.of(Pixel.BLUE).under(picture).draw(matrix, 0);
        List<Pixel> blended = List.of(matrix.get(0, 0), matrix.get(1, 0), matrix.get(2, 0));
        assertThat(hex(blended)).isEqualTo("ff0000 bc00bb 0000ff");

        matrix.fill(Pixel.BLUE);
        Canvas.on(matrix).sprite(1, 0, picture.toSprite());
        assertThat(hex(List.of(matrix.get(0, 0), matrix.get(1, 0), matrix.get(2, 0))))
                .isEqualTo("0000ff ff0000 bc00bb");
    }

    @Test
    void aStillNeverChangesOrEnds() throws IOException {
        Picture still = read(png(1, 8, 0, List.of("80")), 1, 1).withFramesPerSecond(10);
        assertThat(still.isAnimated()).isFalse();
        assertThat(still.nextChange(0)).isInfinite();
        assertThat(still.duration()).isInfinite();
        assertThat(hex(drawn(still, 1, 1, 1e9))).isEqualTo("808080");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> still.draw(Matrix.blank(2, 1), 0))
                .withMessageContainingAll("made for 1x1", "has 2x1");
        assertThatIllegalArgumentException().isThrownBy(() -> still.withFramesPerSecond(0));
    }

    @Test
    void followingNextChangeMeetsEveryFrameOnceEvenAfterAYear() {
        String forEver = "21ff0b" + ascii("NETSCAPE2.0") + "0301000000";
        Picture loop = read(gif(forEver, gifFrame(0, 3, 0, 1), gifFrame(0, 7, 0, 2), gifFrame(0, 11, 0, 3)), 3, 1);
        assertThat(loop.duration()).isInfinite();
        for (Picture picture : List.of(loop, loop.withFramesPerSecond(30))) {
            for (double start : new double[] {0, 21 * 1_500_000}) {
                double now = start;
                for (int frame = 0; frame < 3000; frame++, now = picture.nextChange(now)) {
                    assertThat(drawn(picture, 3, 1, now).get(0).toRgb()).isEqualTo(0xff0000 >> (8 * (frame % 3)));
                }
                assertThat(now - start).isCloseTo(picture.equals(loop) ? 210 : 100, within(1e-6));
            }
        }
    }

    @Test
    void aBmpIsReadFromTheBottomUp() {
        String header = ascii("BM") + little(70, 4) + "00000000" + little(54, 4) + little(40, 4) + little(2, 4)
                + little(2, 4) + "0100" + "1800" + "00".repeat(24);
        byte[] bmp = HEX.parseHex(header + "ff0000" + "808080" + "0000" + "0000ff" + "00ff00" + "0000");
        assertThat(scaled(bmp, 2, 2)).containsExactly("#ff0000", "#00ff00", "#0000ff", "#808080");
    }

    @Test
    void aGreyBmpKeepsItsValues() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        assertThat(scaled(written(grey, "bmp"), 1, 1)).containsExactly("#404040");
    }

    @Test
    void anAppsOwnReadersStayTheJdks() {
        for (String format : List.of("png", "jpeg", "gif", "bmp")) {
            assertThat(ImageIO.getImageReadersByFormatName(format)
                            .next()
                            .getClass()
                            .getName())
                    .startsWith("com.sun.imageio.");
        }
    }
}
