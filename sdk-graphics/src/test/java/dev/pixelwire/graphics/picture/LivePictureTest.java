package dev.pixelwire.graphics.picture;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR_PRE;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.awt.image.BufferedImage.TYPE_INT_ARGB;
import static java.awt.image.BufferedImage.TYPE_INT_ARGB_PRE;
import static java.awt.image.BufferedImage.TYPE_INT_BGR;
import static java.awt.image.BufferedImage.TYPE_INT_RGB;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivePictureTest {
    private static BufferedImage image(int width, int height, int type, IntBinaryOperator argb) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int at = 0; at < width * height; at++) {
            image.setRGB(at % width, at / width, argb.applyAsInt(at % width, at / width));
        }
        return image;
    }

    private static int[] rgb(Pixels pixels) {
        return IntStream.range(0, pixels.length())
                .map(i -> pixels.get(i).toRgb())
                .toArray();
    }

    private static int[] shown(BufferedImage image, int width, Fit fit, Pixel behind) {
        Matrix matrix = Matrix.blank(width, 1);
        matrix.fill(behind);
        LivePicture picture = LivePicture.of(width, 1, fit);
        picture.set(image);
        picture.draw(matrix, 0);
        return rgb(matrix.pixels());
    }

    @ParameterizedTest
    @ValueSource(ints = {TYPE_INT_RGB, TYPE_INT_ARGB, TYPE_INT_BGR, TYPE_3BYTE_BGR, TYPE_4BYTE_ABGR, TYPE_BYTE_INDEXED})
    void aPartOfAnImageKeepsItsColours(int type) {
        BufferedImage image = image(3, 2, type, (x, y) -> x == 1 && y == 1 ? 0xff3366cc : 0xffff9900);
        assertThat(shown(image.getSubimage(1, 1, 2, 1), 2, Fit.STRETCH, Pixel.RED))
                .containsExactly(0x3366cc, 0xff9900);
    }

    /** In sRGB a half of the light is 188, a third 156 and two fifths 170. */
    @Test
    void lightIsAveraged() {
        IntBinaryOperator stripes = (x, y) -> x % 2 == 0 ? 0 : 0xffffff;
        assertThat(shown(image(40, 3, TYPE_INT_RGB, stripes), 2, Fit.STRETCH, Pixel.RED))
                .containsOnly(0xbcbcbc);
        assertThat(shown(image(3, 3, TYPE_INT_RGB, stripes), 2, Fit.STRETCH, Pixel.RED))
                .containsOnly(0x9c9c9c);
        assertThat(shown(image(5, 3, TYPE_INT_RGB, stripes), 2, Fit.STRETCH, Pixel.RED))
                .containsOnly(0xaaaaaa);
    }

    /** A fifth of the light is 124, and four fifths 231. */
    @ParameterizedTest
    @ValueSource(ints = {TYPE_INT_ARGB, TYPE_INT_ARGB_PRE, TYPE_4BYTE_ABGR, TYPE_4BYTE_ABGR_PRE})
    void whatIsBehindShowsThroughAlphaAndMargins(int type) {
        assertThat(shown(image(2, 2, type, (x, y) -> 0x33ff0000), 3, Fit.CONTAIN, Pixel.BLUE))
                .containsExactly(0x0000ff, 0x7c00e7, 0x0000ff);
    }

    @ParameterizedTest
    @ValueSource(ints = {TYPE_BYTE_GRAY, TYPE_USHORT_GRAY})
    void greyIsNotBrightened(int type) {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.getRaster().setSample(0, 0, 0, type == TYPE_BYTE_GRAY ? 0x40 : 0x4040);
        assertThat(shown(image, 1, Fit.STRETCH, Pixel.RED)).containsExactly(0x404040);
    }

    @Test
    void eachLedRoundAScreenShowsItsPartOfTheBorder() {
        Pixels chain = Pixels.blank(4);
        Matrix edge = Matrix.aroundEdge(chain, 1, 1, 1, Matrix.Corner.TOP_LEFT, true);
        LivePicture picture = LivePicture.of(edge.width(), edge.height(), Fit.STRETCH);
        picture.set(image(6, 6, TYPE_INT_RGB, (x, y) -> y == 0 ? 0xff0000 : x > 3 ? 0x00ff00 : x == 0 ? 0xff : 0));
        picture.draw(edge, 0);
        assertThat(rgb(chain)).containsExactly(0xbc0000, 0x00ff00, 0, 0x0000bc);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                TYPE_INT_RGB,
                TYPE_INT_ARGB,
                TYPE_INT_ARGB_PRE,
                TYPE_INT_BGR,
                TYPE_3BYTE_BGR,
                TYPE_4BYTE_ABGR,
                TYPE_4BYTE_ABGR_PRE,
                TYPE_BYTE_GRAY
            })
    void theCommonTypesMakeNoGarbage(int type) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        BufferedImage image = image(40, 20, type, (x, y) -> 0x80402010 + x);
        Matrix matrix = Matrix.blank(8, 8);
        LivePicture picture = LivePicture.of(8, 8, Fit.CONTAIN);
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 50; frame++) {
                picture.set(image);
                picture.draw(matrix, frame);
            }
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(fewest / 50).isZero();
    }

    @Test
    void aDrawerSeesOnlyWholeImages() {
        BufferedImage red = image(32, 32, TYPE_INT_RGB, (x, y) -> 0xff0000);
        BufferedImage blue = image(9, 7, TYPE_INT_RGB, (x, y) -> 0x0000ff);
        Matrix matrix = Matrix.blank(32, 32);
        LivePicture picture = LivePicture.of(32, 32, Fit.STRETCH);
        CompletableFuture<Void> setter = CompletableFuture.runAsync(() ->
                IntStream.range(0, 500).forEach(i -> picture.set(i % 2 == 0 ? red : blue)));
        while (!setter.isDone()) {
            picture.draw(matrix, 0);
            assertThat(IntStream.of(rgb(matrix.pixels())).distinct().count()).isOne();
        }
        setter.join();
        picture.draw(matrix, 0);
        assertThat(rgb(matrix.pixels())).containsOnly(0x0000ff);
    }
}
