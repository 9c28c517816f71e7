package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    @TempDir
    Path directory;

    /** One frame as Java's own decoder gives it: the patch's place and size, its delay, and the canvas after it. */
    private record Saved(String area, int hundredths, List<Integer> canvas) {}

    private static List<Saved> saved(Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        List<Saved> frames = new ArrayList<>();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            int width = reader.getWidth(0);
            int[] canvas = new int[width * reader.getHeight(0)];
            for (int i = 0; i < reader.getNumImages(true); i++) {
                IIOMetadataNode tree =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                int left = number(tree, "ImageDescriptor", "imageLeftPosition");
                int top = number(tree, "ImageDescriptor", "imageTopPosition");
                BufferedImage patch = reader.read(i);
                for (int y = 0; y < patch.getHeight(); y++) {
                    for (int x = 0; x < patch.getWidth(); x++) {
                        if (patch.getRGB(x, y) < 0) {
                            canvas[(top + y) * width + left + x] = patch.getRGB(x, y) & 0xffffff;
                        }
                    }
                }
                frames.add(new Saved(
                        patch.getWidth() + "x" + patch.getHeight() + "+" + left + "+" + top,
                        number(tree, "GraphicControlExtension", "delayTime"),
                        Arrays.stream(canvas).boxed().toList()));
            }
        }
        return frames;
    }

    @ParameterizedTest
    @CsvSource({"shape.png, 5, 141414", "shape.gif, 5, 141414", "shape.png, 1, 000000", "shape.gif, 1, 000000"})
    void aGapIsBareBoardWhereLedsAreDots(String name, int scale, String gap) throws IOException {
        Path file = directory.resolve(name);
        Matrix layout = Matrix.mapped(Pixels.blank(3), 2, 2, new int[] {0, 1, Pixels.GAP, 2});
        Recording recording = Recording.to(file, layout).withScale(scale);
        recording.add(rows(2, 0xff0000, 0, 0, 0), 0);
        recording.finish(1);
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(IntStream.range(0, 4)
                        .map(led -> image.getRGB(led % 2 * scale + scale / 2, led / 2 * scale + scale / 2) & 0xffffff))
                .containsExactly(0xff0000, 0, Integer.parseInt(gap, 16), 0);
    }

    private static int number(IIOMetadataNode tree, String node, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) tree.getElementsByTagName(node).item(0)).getAttribute(attribute));
    }

    private static List<List<Pixel>> rows(int width, int... rgb) {
        List<Pixel> all = Arrays.stream(rgb).mapToObj(Pixel::rgb).toList();
        return IntStream.range(0, rgb.length / width)
                .mapToObj(y -> all.subList(y * width, (y + 1) * width))
                .toList();
    }

    private List<Integer> asPng(int scale, List<List<Pixel>> rows) throws IOException {
        Path file = directory.resolve("still.png");
        Recording recording =
                Recording.to(file, rows.get(0).size(), rows.size()).withScale(scale);
        recording.add(rows, 0);
        recording.finish(0);
        BufferedImage image = ImageIO.read(file.toFile());
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(argb -> argb & 0xffffff)
                .toList();
    }

    @Test
    void ledsAreDotsOnABoardOrSquaresWhenSmall() throws IOException {
        int board = 0x141414;
        assertThat(asPng(4, rows(1, 7)))
                .containsExactly(board, 7, 7, board, 7, 7, 7, 7, 7, 7, 7, 7, board, 7, 7, board);
        assertThat(asPng(2, rows(2, 1, 2))).containsExactly(1, 1, 2, 2, 1, 1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({"a.png,129,2,1935", "a.png,16,16,256", "a.gif,16,8,256", "a.gif,16,16,128", "a.gif,3000,1,3000"})
    void theDefaultScaleSuitsTheSizeAndFormat(String name, int width, int height, int pixels) throws IOException {
        Recording recording = Recording.to(directory.resolve(name), width, height);
        recording.add(rows(width, new int[width * height]), 0);
        recording.finish(0);
        assertThat(ImageIO.read(directory.resolve(name).toFile()).getWidth()).isEqualTo(pixels);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 16})
    void aGifHoldsOnlyWhatChangedAndShowsTheSameAsAPng(int scale) throws IOException {
        Path file = directory.resolve("a.gif");
        Recording recording = Recording.to(file, 3, 2).withScale(scale);
        List<List<List<Pixel>>> frames = List.of(
                rows(3, 1, 2, 3, 4, 5, 6),
                rows(3, 1, 2, 3, 4, 5, 0),
                rows(3, 1, 2, 3, 4, 5, 0),
                rows(3, 1, 9, 3, 4, 5, 8));
        IntStream.range(0, 4).forEach(frame -> recording.add(frames.get(frame), frame * 0.05));
        recording.finish(1);
        List<Saved> saved = saved(file);
        assertThat(saved).extracting(Saved::hundredths).containsExactly(5, 5, 5, 85);
        assertThat(saved.get(1).area()).isEqualTo(scale + "x" + scale + "+" + 2 * scale + "+" + scale);
        for (int frame = 0; frame < 4; frame++) {
            assertThat(saved.get(frame).canvas()).isEqualTo(asPng(scale, frames.get(frame)));
        }
        assertThat(Picture.read(file, 3, 2, Fit.STRETCH).duration()).isInfinite();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 256})
    void noiseOfUpTo256ColoursIsExactAndWholeAtScale1(int colours) throws IOException {
        Path file = directory.resolve("a.gif");
        Recording recording = Recording.to(file, 200, 150).withScale(1);
        int[] noise = new Random(3)
                .ints(30_000, 0, colours)
                .map(colour -> colour * 0x10203 & 0xffffff)
                .toArray();
        recording.add(rows(200, noise), 0);
        recording.add(rows(200, noise), 1);
        recording.finish(2);
        assertThat(saved(file))
                .hasSize(2)
                .containsOnly(new Saved(
                        "200x150+0+0", 100, Arrays.stream(noise).boxed().toList()));
    }

    @Test
    void moreColoursThanAGifHoldsStayClose() throws IOException {
        Path file = directory.resolve("a.gif");
        int[] ramp = IntStream.range(0, 1024)
                .map(i -> (i % 32 * 8) << 16 | (i / 32 * 8) << 8)
                .toArray();
        Recording recording = Recording.to(file, 32, 32).withScale(1);
        recording.add(rows(32, ramp), 0);
        recording.finish(0);
        List<Integer> seen = saved(file).get(0).canvas();
        for (int i = 0; i < ramp.length; i++) {
            assertThat(seen.get(i) >> 16).isCloseTo(ramp[i] >> 16, within(4));
            assertThat((seen.get(i) >> 8) & 0xff).isCloseTo((ramp[i] >> 8) & 0xff, within(4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 50, 60, 144, 1000})
    void anyRateKeepsRealTimeAndTheLastFrame(int rate) throws IOException {
        Path file = directory.resolve("a.gif");
        Recording recording = Recording.to(file, 1, 1).withScale(1);
        IntStream.range(0, 2 * rate).forEach(frame -> recording.add(rows(1, frame), frame / (double) rate));
        recording.finish(2);
        List<Saved> saved = saved(file);
        assertThat(saved.stream().mapToInt(Saved::hundredths).sum()).isBetween(200, 202);
        assertThat(saved)
                .hasSizeGreaterThanOrEqualTo(Math.min(2 * rate, 80))
                .allMatch(frame -> frame.hundredths() >= 2);
        assertThat(saved.get(saved.size() - 1).canvas()).containsExactly(2 * rate - 1);
    }

    @Test
    void aWaitBeyondAGifsLongestDelayIsKept() throws IOException {
        Path file = directory.resolve("a.gif");
        Recording recording = Recording.to(file, 1, 1);
        recording.add(rows(1, 1), 0);
        recording.finish(655.36);
        assertThat(saved(file)).extracting(Saved::hundredths).containsExactly(65_533, 3);
    }

    @Test
    @EnabledOnOs(
            value = {OS.LINUX, OS.MAC},
            disabledReason = "needs links and POSIX permissions")
    void theEarlierFileStandsAloneUntilTheEndAndPassesOnItsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(directory.resolve("a.gif"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(directory.resolve("link.gif"), file);
        Path sameBytes = Files.createLink(directory.resolve("same"), file);
        Recording recording = Recording.to(link, 1, 1);
        IntStream.range(0, 3).forEach(frame -> recording.add(rows(1, frame), frame));
        assertThat(file).hasContent("earlier");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("a.gif", "link.gif", "same");

        Thread.currentThread().interrupt();
        recording.finish(3);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(saved(file)).hasSize(3);
        assertThat(sameBytes).as("the earlier file was never written to").hasContent("earlier");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(directory.toFile().list()).hasSize(3);
    }

    @Test
    void aFailedSaveLeavesNothingBehind() throws IOException {
        Recording recording = Recording.to(directory.resolve("a.gif"), 1, 1);
        recording.add(rows(1, 1), 0);
        Files.createDirectory(directory.resolve("a.gif"));
        assertThatThrownBy(() -> recording.finish(1)).hasMessageContaining("a.gif cannot be written");
        assertThat(directory.toFile().list()).containsExactly("a.gif");
    }

    @Test
    void aFullRecordingSaysSoAndIsStillSaved() {
        Path file = directory.resolve("a.gif");
        Recording recording = Recording.to(file, 1, 1).withScale(1);
        IntStream.range(0, 10_000).forEach(frame -> recording.add(rows(1, frame), frame));
        assertThatThrownBy(() -> recording.add(rows(1, 0), 10_000)).hasMessageContaining("the first 10000 frames");
        recording.finish(10_000);
        assertThat(hex(drawn(Picture.read(file, 1, 1, Fit.STRETCH), 1, 1, 9_999)))
                .isEqualTo("00270f");
    }

    @Test
    void whatCannotBeSavedIsRefusedAtOnce() {
        Path file = directory.resolve("a.gif");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recording.to(directory.resolve("a.jpg"), 1, 1))
                .withMessageContaining(".png or a .gif");
        assertThatThrownBy(() -> Recording.to(directory.resolve("no/a.png"), 1, 1))
                .hasMessageContaining("cannot be written");
        assertThatIllegalArgumentException().isThrownBy(() -> Recording.to(file, 100_000, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recording.to(file, 8, 8).withScale(1000));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recording.to(file, 2, 1).add(rows(1, 0), 0));
        Recording.to(file, 1, 1).finish(0);
        assertThat(directory).isEmptyDirectory();
    }
}
