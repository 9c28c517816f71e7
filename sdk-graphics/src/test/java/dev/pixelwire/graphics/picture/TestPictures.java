package dev.pixelwire.graphics.picture;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Makes picture files for the tests, mostly byte by byte so that no writer has a say, and shows what they draw. */
final class TestPictures {
    static final HexFormat HEX = HexFormat.of();

    private TestPictures() {}

    static Picture read(byte[] file, int width, int height) {
        return read(file, width, height, Fit.STRETCH);
    }

    static Picture read(byte[] file, int width, int height, Fit fit) {
        try (Media media = Media.open(new ByteArrayInputStream(file), width, height, fit)) {
            return media.picture().orElseThrow();
        }
    }

    static List<Pixel> drawn(Picture picture, int width, int height, double seconds) {
        Matrix matrix = Matrix.blank(width, height);
        picture.draw(matrix, seconds);
        return IntStream.range(0, width * height).mapToObj(matrix.pixels()::get).toList();
    }

    static List<Pixel> pixels(byte[] file, int width, int height) {
        return drawn(read(file, width, height), width, height, 0);
    }

    /** Returns the colours in all their 16 bits. */
    static List<String> scaled(byte[] file, int width, int height) {
        return pixels(file, width, height).stream().map(Pixel::toString).toList();
    }

    /** Returns the colours rounded to 8 bits, in hex with spaces between. */
    static String hex(List<Pixel> pixels) {
        return pixels.stream()
                .map(pixel -> String.format("%06x", pixel.toRgb()))
                .collect(Collectors.joining(" "));
    }

    /** Returns each frame of an animation that ends, with its milliseconds. */
    static List<String> frames(Picture picture, int width, int height) {
        List<String> frames = new ArrayList<>();
        for (double now = 0; now < picture.duration() && frames.size() < 100; now = picture.nextChange(now)) {
            frames.add(hex(drawn(picture, width, height, now)) + " for "
                    + Math.round(1000 * (picture.nextChange(now) - now)));
        }
        return frames;
    }

    static byte[] written(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }

    static String ascii(String text) {
        return HEX.formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String exif(int orientation) {
        return "4d4d002a00000008" + "0001" + "011200030000000100" + "0" + orientation + "0000" + "00000000";
    }

    static String deflated(String hex) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream deflating = new DeflaterOutputStream(bytes)) {
            deflating.write(HEX.parseHex(hex));
        }
        return HEX.formatHex(bytes.toByteArray());
    }

    /** Rows and extra chunks are hex. */
    static byte[] png(int width, int depth, int colourType, List<String> rows, String... chunks) throws IOException {
        List<String> all = new ArrayList<>(List.of(pngHeader(width, rows.size(), depth, colourType, 0)));
        all.addAll(List.of(chunks));
        all.add("IDAT" + deflated("00" + String.join("00", rows)));
        return pngOf(all);
    }

    static String pngHeader(int width, int height, int depth, int colourType, int interlace) {
        return String.format("IHDR%08x%08x%02x%02x0000%02x", width, height, depth, colourType, interlace);
    }

    /** Each chunk is its name and then its data in hex. */
    static byte[] pngOf(List<String> chunks) {
        StringBuilder file = new StringBuilder("89504e470d0a1a0a");
        for (String chunk : chunks) {
            String body = ascii(chunk.substring(0, 4)) + chunk.substring(4);
            CRC32 crc = new CRC32();
            crc.update(HEX.parseHex(body));
            file.append(String.format("%08x%s%08x", body.length() / 2 - 4, body, crc.getValue()));
        }
        return HEX.parseHex(file + "0000000049454e44ae426082");
    }

    /** Returns a GIF of 3x1 pixels whose palette is transparent, red, green and blue. */
    static byte[] gif(String... blocks) {
        return HEX.parseHex("474946383961" + "03000100810000" + "ffffff" + "ff0000" + "00ff00" + "0000ff"
                + String.join("", blocks) + "3b");
    }

    /** Returns a frame of that GIF. A clear code before each pixel keeps the LZW codes at three bits. */
    static String gifFrame(int disposal, int delay, int left, int... pixels) {
        int[] codes =
                IntStream.of(pixels).flatMap(pixel -> IntStream.of(4, pixel)).toArray();
        return gifFrameOfCodes(disposal, delay, left, pixels.length, codes);
    }

    static String gifFrameOfCodes(int disposal, int delay, int left, int width, int... codes) {
        int bits = 5 << (3 * codes.length);
        for (int i = 0; i < codes.length; i++) {
            bits |= codes[i] << (3 * i);
        }
        return String.format(
                "21f904%02x%02x000000" + "2c%02x000000%02x00010000" + "0204%08x00",
                disposal << 2 | 1, delay, left, width, Integer.reverseBytes(bits));
    }

    /** Returns a number in hex, lowest byte first. */
    static String little(int number, int bytes) {
        return HEX.toHexDigits(Integer.reverseBytes(number)).substring(0, 2 * bytes);
    }

    static byte[] webp(String... chunks) {
        return HEX.parseHex(riff("RIFF", ascii("WEBP") + String.join("", chunks)));
    }

    static String riff(String name, String data) {
        return ascii(name) + little(data.length() / 2, 4) + data + (data.length() % 4 == 0 ? "" : "00");
    }

    /** Returns a lossless picture of one colour: each of its five codes has one symbol, so the pixels take no bits. */
    static String plainVp8l(int width, int height, int argb) {
        long codes = 0;
        int[] symbols = {argb >> 8, argb >> 16, argb, argb >> 24, 0};
        for (int i = 0; i < symbols.length; i++) {
            codes |= (0b101L | (symbols[i] & 0xff) << 3) << (3 + 11 * i);
        }
        return riff(
                "VP8L",
                "2f" + little((width - 1) | (height - 1) << 14 | 1 << 28, 4)
                        + HEX.toHexDigits(Long.reverseBytes(codes)));
    }
}
