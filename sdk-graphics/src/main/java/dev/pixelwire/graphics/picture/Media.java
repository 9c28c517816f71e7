package dev.pixelwire.graphics.picture;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.graphics.picture.internal.Format;
import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.read.PictureReader;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import dev.pixelwire.graphics.picture.internal.stream.PpmFrames;
import dev.pixelwire.graphics.picture.internal.stream.RawFrames;
import dev.pixelwire.graphics.picture.internal.stream.VideoFrames;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whatever a file or a pipe holds, known by its content: either a {@link #picture} or a {@link #stream}. */
public final class Media implements AutoCloseable {
    private final @Nullable Picture picture;
    private final @Nullable FrameStream stream;

    private Media(@Nullable Picture picture, @Nullable FrameStream stream) {
        this.picture = picture;
        this.stream = stream;
    }

    /**
     * Opens a picture, a series of PPM frames, or a video, for which {@code ffmpeg} must be on the path.
     *
     * @throws DeviceException if the file is missing, broken, too large or of another kind
     */
    public static Media open(Path file, int width, int height, Fit fit) {
        Target target = requireNonNull(fit, "fit").onto(width, height);
        Input input = Input.of(file);
        return open(input, () -> {
            Format format = Format.ofFile(input);
            Path located = FileNames.locate(file);
            if (format == Format.PPM && PpmFrames.isSeries(located)) {
                return new Media(null, new PpmFrames(input, target));
            }
            if ((format == Format.VIDEO || format == Format.UNKNOWN) && Files.isRegularFile(located)) {
                input.close();
                return new Media(null, VideoFrames.open(located, input.name(), target));
            }
            return picture(input, format, target);
        });
    }

    /**
     * Opens a picture, a series of PPM frames, or else raw frames: three bytes a pixel, row by row from the top left.
     * It waits for the first bytes, but never for more than one raw frame has, unless they are a picture's. Closing the
     * media closes the input.
     *
     * @throws DeviceException if the input cannot be read, or holds a picture that is broken or too large
     */
    public static Media open(InputStream in, int width, int height, Fit fit) {
        Target target = requireNonNull(fit, "fit").onto(width, height);
        Input input = Input.of(requireNonNull(in, "in"));
        return open(input, () -> {
            Format format = Format.ofPipe(input, 3 * target.pixels());
            return switch (format) {
                case UNKNOWN -> new Media(null, new RawFrames(input, target));
                case PPM -> new Media(null, new PpmFrames(input, target));
                default -> picture(input, format, target);
            };
        });
    }

    private static Media picture(Input input, Format format, Target target) throws IOException {
        return new Media(new Picture(PictureReader.read(input, format, target)), null);
    }

    private static Media open(Input input, Opening opening) {
        boolean streams = false;
        try {
            Media media = opening.open();
            streams = media.stream != null;
            return media;
        } catch (IOException failure) {
            throw input.failure(failure);
        } finally {
            if (!streams) {
                input.close();
            }
        }
    }

    /**
     * Returns the file that a user means by this name. Unlike {@link Path#of}, it finds it under {@code LANG=C} too,
     * where Java loses all but ASCII from its arguments and from the name of its working directory.
     *
     * @throws DeviceException if the name's letters are lost for good
     */
    public static Path path(String name) {
        return FileNames.path(name);
    }

    /** Returns the picture, if this is a still or an animation. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    /** Returns the frames, if this is a video, a series of PPM frames or raw frames. */
    public Optional<FrameStream> stream() {
        return Optional.ofNullable(stream);
    }

    /** Returns whether these are raw frames, whose values are meant exactly. All else is in sRGB. */
    public boolean isRaw() {
        return stream instanceof RawFrames;
    }

    /** Closes the stream, if there is one, and ends its {@code ffmpeg}. Any thread may call it. */
    @Override
    public void close() {
        if (stream != null) {
            stream.close();
        }
    }

    private interface Opening {
        Media open() throws IOException;
    }
}
