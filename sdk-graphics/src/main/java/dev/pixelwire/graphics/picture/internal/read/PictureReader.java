package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.picture.internal.Desktop;
import dev.pixelwire.graphics.picture.internal.Format;
import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;

/** Hands a picture to the decoder for its format, and words what goes wrong there. */
public final class PictureReader {
    public static final String NOT_A_PICTURE = "is not a PNG, JPEG, GIF, WebP, BMP or PPM picture";

    private PictureReader() {}

    public static Clip read(Path file, Target target) {
        Input input = Input.of(file);
        try (input) {
            return read(input, Format.ofFile(input), target);
        } catch (IOException failure) {
            throw input.failure(failure);
        }
    }

    public static Clip read(Input input, Format format, Target target) throws IOException {
        try {
            return switch (format) {
                case PPM -> ppm(input, target);
                case VIDEO ->
                    throw new PictureException(
                            "is a video, which is not read as a picture or from a pipe",
                            "Play it by its file's name (in Java, with Media.open), or have ffmpeg send its frames:"
                                    + " -f image2pipe -c:v ppm.");
                case UNKNOWN, OTHER_PICTURE ->
                    throw new PictureException(
                            NOT_A_PICTURE, "Convert it to one, or feed it in through ffmpeg and '-'.");
                default -> decode(input, input.readAll(), format, target);
            };
        } catch (OutOfMemoryError tooLarge) {
            throw outOfMemory();
        }
    }

    private static Clip decode(Input input, byte[] file, Format format, Target target) throws PictureException {
        if (format != Format.GIF) {
            Desktop.require("Reading a " + format);
        }
        try {
            return switch (format) {
                case PNG -> PngDecoder.read(file, input, target);
                case JPEG -> JpegDecoder.read(file, input.isPipe(), target);
                case WEBP -> WebpDecoder.read(file, target);
                case BMP -> BmpDecoder.read(file, target);
                default -> GifDecoder.read(file, target);
            };
        } catch (PictureException | DeviceException worded) {
            throw worded;
        } catch (IOException | RuntimeException broken) {
            // Decoders throw all kinds of unchecked exceptions on damaged files, and wrap even a lack of memory.
            PictureException failure = broken.getCause() instanceof OutOfMemoryError ? outOfMemory() : broken(broken);
            failure.initCause(broken);
            throw failure;
        }
    }

    private static Clip ppm(Input input, Target target) throws IOException {
        Ppm ppm = Ppm.next(input).orElseThrow();
        Scaler scaler = new Scaler(ppm.width(), ppm.height(), Scaler.UPRIGHT, target);
        if (!ppm.readPixels(input, scaler)) {
            throw broken(new IOException("it ends too early"));
        }
        if (input.read() == 'P') {
            throw new PictureException("is a series of PPM frames", "Open it with Media.open, which plays them all.");
        }
        return Clip.still(scaler.take());
    }

    /** For PNGs or JPEGs that follow one another in a pipe, of which only the first would show. */
    static PictureException series(Format format) {
        return new PictureException(
                "holds several " + format + " pictures in a row",
                "Send one, or a series as PPM frames; with ffmpeg: -f image2pipe -c:v ppm.");
    }

    private static PictureException broken(Exception cause) {
        return new PictureException(
                "is broken or cut off (" + reason(cause) + ")", "Save it again as an RGB or grey PNG, JPEG or GIF.");
    }

    static String reason(Exception cause) {
        boolean ranOut = cause instanceof BufferUnderflowException || cause instanceof IndexOutOfBoundsException;
        String reason = cause.getMessage();
        return ranOut || reason == null ? "its data runs out" : reason;
    }

    private static PictureException outOfMemory() {
        return new PictureException(
                "needs more memory than Java's " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB",
                "Scale it down, save it as a JPEG, or allow more, as with JDK_JAVA_OPTIONS=-Xmx400m.");
    }
}
