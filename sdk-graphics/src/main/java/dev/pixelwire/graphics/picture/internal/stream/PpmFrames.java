package dev.pixelwire.graphics.picture.internal.stream;

import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.read.Ppm;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** PPM pictures one after another, each of any size. */
public final class PpmFrames extends InputFrames {
    private static final String CURE = "Send whole PPM frames; with ffmpeg: -f image2pipe -c:v ppm.";

    private @Nullable Ppm previous;
    private @Nullable Scaler scaler;

    public PpmFrames(Input input, Target target) {
        super(input, target);
    }

    /** Returns whether a PPM file goes on after its first picture, or, being a pipe, may do so. */
    public static boolean isSeries(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return true;
        }
        try (Input input = Input.of(file)) {
            Optional<Ppm> first = Ppm.next(input);
            return first.isPresent() && first.get().isFollowedWithin(Files.size(file));
        }
    }

    @Override
    boolean read(long[] frame, long number) throws IOException {
        Optional<Ppm> next = Ppm.next(input);
        if (next.isEmpty()) {
            return false;
        }
        Ppm ppm = next.get();
        if (scaler == null
                || previous == null
                || previous.width() != ppm.width()
                || previous.height() != ppm.height()) {
            scaler = new Scaler(ppm.width(), ppm.height(), Scaler.UPRIGHT, target);
        }
        previous = ppm;
        if (!ppm.readPixels(input, scaler)) {
            throw new PictureException("is cut off: it ended inside frame " + number, CURE);
        }
        scaler.takePacked(frame);
        return true;
    }
}
