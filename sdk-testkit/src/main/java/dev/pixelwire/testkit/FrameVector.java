package dev.pixelwire.testkit;

import dev.pixelwire.Pixel;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Some pixels, and the bytes that the datasheet says they make: header, pixels, trailer and padding. */
public final class FrameVector {
    final byte[] bytes;
    final List<Pixel> pixels;
    final Map<String, String> options;

    private FrameVector(byte[] bytes, List<Pixel> pixels, Map<String, String> options) {
        this.bytes = bytes;
        this.pixels = pixels;
        this.options = options;
    }

    /**
     * Returns a vector. Work the bytes out from the datasheet, never from what the plugin sends.
     *
     * @param hex the whole frame as the chip reads it, with zeros to fill a last byte; white space is ignored
     * @param colours the strip's pixels, at least one, as {@link Pixel#parse} reads them
     */
    public static FrameVector of(String hex, String... colours) {
        if (colours.length == 0) {
            throw new IllegalArgumentException("A vector needs at least one colour.");
        }
        String digits = hex.replaceAll("\\s", "");
        if (!digits.matches("\\p{XDigit}*") || digits.length() % 2 != 0) {
            throw new IllegalArgumentException("'" + hex
                    + "' is not whole bytes in hex. Write two digits for each, and fill the last with zeros.");
        }
        return new FrameVector(
                HexFormat.of().parseHex(digits),
                Stream.of(colours).map(Pixel::parse).toList(),
                Map.of());
    }

    /** Returns this vector with a chip option in force. */
    public FrameVector withOption(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.put(name, value);
        return new FrameVector(bytes, pixels, all);
    }

    @Override
    public String toString() {
        return pixels + (options.isEmpty() ? "" : " with " + options);
    }
}
