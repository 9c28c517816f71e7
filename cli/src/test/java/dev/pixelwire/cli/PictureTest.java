package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    @TempDir
    Path directory;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(directory.resolve("picture.dat"), bytes);
    }

    /** White in the top left quarter, with an Exif orientation. */
    private static byte[] jpeg(int type, int orientation) throws IOException {
        BufferedImage image = new BufferedImage(64, 32, type);
        IntStream.range(0, 32 * 16).forEach(i -> image.setRGB(i % 32, i / 32, -1));
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", plain);
        String exif = "ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0"
                + orientation + "0000" + "00000000";
        return HexFormat.of()
                .parseHex("ffd8" + exif
                        + HexFormat.of().formatHex(plain.toByteArray()).substring(4));
    }

    @Test
    void aGifKeepsItsDisposalDelaysAndRepeats() throws IOException {
        String repeatOnce = "21ff0b" + "4e45545343415045322e30" + "0301010000";
        Path gif = file(TestPictures.gif(
                repeatOnce,
                TestPictures.gifFrame(1, 2, 0, 1, 1, 1),
                TestPictures.gifFrame(3, 3, 1, 2, 0),
                TestPictures.gifFrame(2, 0, 0, 3),
                TestPictures.gifFrame(0, 4, 2, 2)));
        Path saved = directory.resolve("seen.gif");
        Call.of("play --chip pi556 --matrix 3x1 --save-scale 1 --save {} {}", saved, gif)
                .succeeded();
        List<String> once = List.of(
                "ff0000ff0000ff0000 2", "ff000000ff00ff0000 3", "0000ffff0000ff0000 10", "000000ff000000ff00 4");
        assertThat(TestPictures.gifFrames(saved))
                .isEqualTo(Stream.concat(once.stream(), once.stream()).toList());
    }

    @Test
    void aCutOffPictureIsRefusedWhereverItIsCut() throws IOException {
        byte[] gif = TestPictures.gif(TestPictures.gifFrame(0, 2, 0, 1, 2, 3), TestPictures.gifFrame(0, 2, 0, 3, 2, 1));
        int afterFirstFrame = TestPictures.gif(TestPictures.gifFrame(0, 2, 0, 1, 2, 3)).length - 1;
        for (int length = 0; length < gif.length - 1; length++) {
            // One that lacks only its trailer plays, as in browsers.
            if (length != afterFirstFrame) {
                Call.of("play --chip pi556 --length 3 {}", file(Arrays.copyOf(gif, length)))
                        .failed(1, "picture.dat");
            }
        }
        for (byte[] whole :
                List.of(jpeg(BufferedImage.TYPE_INT_RGB, 1), TestPictures.png(1, 8, 0, List.of("01", "02", "03")))) {
            Call.of("play --chip pi556 --length 3 {}", file(Arrays.copyOf(whole, whole.length - 25)))
                    .failed(1, "broken or cut off");
        }
    }

    @Test
    void aHugePictureIsRefusedByItsHeader() throws IOException {
        Call.of(
                        "play --chip pi556 --length 3 {}",
                        file(TestPictures.png(20_000, 8, 0, Collections.nCopies(20_000, ""))))
                .failed(1, "too large: 20000x20000");
        byte[] gif = TestPictures.gif(TestPictures.gifFrame(0, 2, 0, 1));
        Arrays.fill(gif, 6, 10, (byte) 0xff);
        Call.of("play --chip pi556 --length 3 {}", file(gif)).failed(1, "too large: 65535x65535");
    }

    @Test
    void savingNeverOverwritesThePictureBeingPlayed() throws IOException {
        byte[] png = TestPictures.png(1, 8, 0, List.of("80"));
        Path picture = Files.write(directory.resolve("same.png"), png);
        Call.of("play --chip pi556 --length 1 {} --save {}", picture, picture).failed(2, "overwrite");
        assertThat(picture).hasBinaryContent(png);
    }
}
