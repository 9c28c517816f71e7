package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.HEX;
import static dev.pixelwire.graphics.picture.TestPictures.ascii;
import static dev.pixelwire.graphics.picture.TestPictures.exif;
import static dev.pixelwire.graphics.picture.TestPictures.pixels;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static dev.pixelwire.graphics.picture.TestPictures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Pixel;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest {
    private static byte[] with(String marker, String data, byte[] jpeg) {
        return HEX.parseHex("ffd8" + marker + String.format("%04x", data.length() / 2 + 2) + data
                + HEX.formatHex(jpeg).substring(4));
    }

    private static byte[] withProfile(int colourSpace, byte[] jpeg) {
        String profile = HEX.formatHex(ICC_Profile.getInstance(colourSpace).getData());
        // In two parts, the second first.
        byte[] half = with("ffe2", ascii("ICC_PROFILE") + "000102" + profile.substring(0, 100), jpeg);
        return with("ffe2", ascii("ICC_PROFILE") + "000202" + profile.substring(100), half);
    }

    /** White in the top left quarter. */
    private static BufferedImage quarter(int type) {
        BufferedImage image = new BufferedImage(64, 32, type);
        IntStream.range(0, 32 * 16).forEach(i -> image.setRGB(i % 32, i / 32, -1));
        return image;
    }

    static byte[] turned(int orientation, int type) throws IOException {
        return with("ffe1", "457869660000" + exif(orientation), written(quarter(type), "jpeg"));
    }

    private static byte[] jpeg(IIOImage image, int progressiveMode) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(jpeg)) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
            ImageWriteParam param = writer.getDefaultWriteParam();
            param.setProgressiveMode(progressiveMode);
            writer.setOutput(out);
            writer.write(null, image, param);
        }
        return jpeg.toByteArray();
    }

    private static void assertNear(byte[] jpeg, double... rgb) {
        Pixel seen = pixels(jpeg, 1, 1).get(0);
        assertThat(new double[] {seen.red(), seen.green(), seen.blue()}).containsExactly(rgb, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "3,3", "4,2", "5,0", "6,1", "7,3", "8,2"})
    void aJpegIsTurnedAsItsExifSays(int orientation, int whiteQuarter) throws IOException {
        for (int type : new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_GRAY}) {
            byte[] jpeg = turned(orientation, type);
            List<Integer> greens = pixels(jpeg, 2, 2).stream()
                    .map(pixel -> pixel.green() / 128)
                    .toList();
            assertThat(greens).containsOnlyOnce(1).element(whiteQuarter).isEqualTo(1);
        }
    }

    @Test
    void cmykWithoutAProfileIsPlainInk() throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
        // JPEG stores inks inverted: this is no cyan, half magenta, full yellow and a quarter black.
        IntStream.range(0, 64).forEach(i -> inks.setPixel(i % 8, i / 8, new int[] {255, 128, 0, 192}));
        assertNear(jpeg(new IIOImage(inks, null, null), ImageWriteParam.MODE_DISABLED), 192, 96, 0);
    }

    @Test
    void aProfileIsAppliedIfItSuitsAndIgnoredIfNot() throws IOException {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64).forEach(i -> image.setRGB(i % 8, i / 8, 0x803380));
        byte[] jpeg = written(image, "jpeg");
        assertNear(withProfile(ColorSpace.CS_LINEAR_RGB, jpeg), 0xbc, 0x7c, 0xbc);
        assertNear(withProfile(ColorSpace.CS_GRAY, jpeg), 0x80, 0x33, 0x80);
    }

    @Test
    void aProgressiveJpegGivesItsLastPassOnce() throws IOException {
        BufferedImage image = quarter(BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 32).forEach(i -> image.setRGB(32 + i, i, 0xff8000));
        byte[] progressive = jpeg(new IIOImage(image, null, null), ImageWriteParam.MODE_DEFAULT);
        assertThat(scaled(progressive, 16, 8)).isEqualTo(scaled(written(image, "jpeg"), 16, 8));
    }
}
