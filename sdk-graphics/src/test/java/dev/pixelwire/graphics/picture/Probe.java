package dev.pixelwire.graphics.picture;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Canvas;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Text;
import java.nio.file.Path;
import java.util.List;

/** An app for {@link RuntimeTest}: it draws without pictures, then prints the colour of each file or saves to it. */
final class Probe {
    private Probe() {}

    public static void main(String[] names) {
        Matrix matrix = Matrix.blank(8, 8);
        Effects.plasma().under(Text.of("A")).draw(matrix, 1);
        Canvas.on(matrix).line(0, 0, 7, 7, Pixel.RED);
        System.out.println("drawn " + matrix.get(7, 7));
        for (String name : names) {
            try {
                System.out.println(name.startsWith("saved") ? save(Media.path(name)) : colourOf(Media.path(name)));
            } catch (DeviceException failure) {
                System.out.println(failure.getMessage());
            }
        }
    }

    private static String save(Path file) {
        Recording recording = Recording.to(file, 1, 1).withScale(1);
        recording.add(List.of(List.of(Pixel.BLUE)), 0);
        recording.finish(1);
        return "saved " + colourOf(file);
    }

    private static String colourOf(Path file) {
        try (Media media = Media.open(file, 1, 1, Fit.STRETCH)) {
            Matrix matrix = Matrix.blank(1, 1);
            long[] frame = new long[1];
            if (media.stream().isPresent() && media.stream().get().read(frame)) {
                matrix.pixels().setPacked(0, frame[0]);
            }
            media.picture().ifPresent(picture -> picture.draw(matrix, 0));
            return String.format("%06x", matrix.get(0, 0).toRgb());
        }
    }
}
