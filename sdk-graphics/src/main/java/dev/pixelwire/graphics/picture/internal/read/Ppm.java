package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.io.IOException;
import java.util.Optional;

/** One binary PPM picture, or its grey form PGM, whose header has been read. It takes no byte beyond its own. */
public final class Ppm {
    private static final int LONGEST_HEADER = 1024;
    private static final int SHORTEST_PICTURE = "P5 1 1 1 x".length();

    private final int bands;
    private final int width;
    private final int height;
    private final int full;
    private int headerBytes = 2;

    private Ppm(Input input, int bands) throws IOException {
        this.bands = bands;
        width = number(input);
        height = number(input);
        full = number(input);
        Limits.checkSize(width, height);
        if (full < 1 || full > Rows.FULL) {
            throw badHeader();
        }
    }

    /** Reads the next header, or returns nothing at the end of the input. */
    public static Optional<Ppm> next(Input input) throws IOException {
        int first = input.read();
        while (isSpace(first)) {
            first = input.read();
        }
        if (first < 0) {
            return Optional.empty();
        }
        int kind = first == 'P' ? input.read() : -1;
        if (kind != '5' && kind != '6') {
            throw badHeader();
        }
        return Optional.of(new Ppm(input, kind == '5' ? 1 : 3));
    }

    private int number(Input input) throws IOException {
        int next = headerByte(input);
        for (boolean comment = false; comment || isSpace(next) || next == '#'; next = headerByte(input)) {
            comment = next == '#' || (comment && next != '\n' && next != '\r');
        }
        long number = 0;
        for (; next >= '0' && next <= '9'; next = headerByte(input)) {
            number = Math.min(Integer.MAX_VALUE, 10 * number + next - '0');
        }
        if (next == '#') {
            while (next != '\n' && next != '\r') {
                next = headerByte(input);
            }
        }
        if (!isSpace(next)) {
            throw badHeader();
        }
        return (int) number;
    }

    private int headerByte(Input input) throws IOException {
        int next = input.read();
        if (next < 0 || ++headerBytes > LONGEST_HEADER) {
            throw badHeader();
        }
        return next;
    }

    private static boolean isSpace(int next) {
        return next == ' ' || (next >= '\t' && next <= '\r');
    }

    private static PictureException badHeader() {
        return new PictureException(
                "has a PPM header that is broken or cut off",
                "Begin each frame with P6, the width, the height and 255, and send just as many pixels as that says.");
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    private int rowBytes() {
        return width * bands * (full > 255 ? 2 : 1);
    }

    /** Returns whether a file of this size has room for another picture after this, its first. */
    public boolean isFollowedWithin(long fileBytes) {
        return fileBytes >= headerBytes + (long) rowBytes() * height + SHORTEST_PICTURE;
    }

    /** Returns false if the input ends too early. */
    public boolean readPixels(Input input, Rows rows) throws IOException {
        byte[] bytes = new byte[rowBytes()];
        char[] rgba = new char[4 * width];
        double gain = Rows.FULL / (double) full;
        for (int y = 0; y < height; y++) {
            if (input.read(bytes) < bytes.length) {
                return false;
            }
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    int i = bands == 1 ? x : 3 * x + channel;
                    int sample = full > 255 ? (bytes[2 * i] & 0xff) << 8 | (bytes[2 * i + 1] & 0xff) : bytes[i] & 0xff;
                    if (sample > full) {
                        throw new PictureException(
                                "has a value of " + sample + ", where its PPM header allows " + full,
                                "Correct the header's third number.");
                    }
                    rgba[4 * x + channel] = (char) (sample * gain + 0.5);
                }
                rgba[4 * x + 3] = Rows.FULL;
            }
            rows.put(y, rgba);
        }
        return true;
    }
}
