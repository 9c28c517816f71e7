package dev.pixelwire.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.graphics.Effects;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {
    private static final Path DOCS = StandIn.ROOT.resolve("docs");

    private static int[] pixels(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void thePicturesInTheDocsAreUpToDate(@TempDir Path folder) throws IOException {
        Gallery.main(new String[] {folder.toString()});
        for (String name : List.of("effects.png", "palettes.png", "fonts.png")) {
            int[] drawn = pixels(folder.resolve(name));
            int[] published = pixels(DOCS.resolve("gallery").resolve(name));
            assertThat(drawn.length).as(name).isEqualTo(published.length);
            // Another processor's mathematics may round a value the other way.
            assertThat(Arrays.stream(difference(drawn, published)).max().orElseThrow())
                    .as("%s differs: run Gallery on docs/gallery", name)
                    .isLessThanOrEqualTo(1);
        }
    }

    private static int[] difference(int[] first, int[] second) {
        int[] channels = new int[3 * first.length];
        Arrays.setAll(
                channels, i -> Math.abs((first[i / 3] >> (i % 3 * 8) & 255) - (second[i / 3] >> (i % 3 * 8) & 255)));
        return channels;
    }

    @Test
    void theDocsListEveryEffect() throws IOException {
        String page = Files.readString(DOCS.resolve("graphics.md"));
        assertThat(Effects.names()).allSatisfy(name -> assertThat(page).contains("`" + name + "`"));
    }
}
