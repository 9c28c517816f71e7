package dev.pixelwire.chip;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Channel;
import dev.pixelwire.internal.ChannelOrder;
import dev.pixelwire.internal.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The bits of a frame: a header, the same fields for each pixel from the nearest on, a trailer, and padding. None need
 * be a whole number of bytes. A single wire carries exactly these bits. A clocked line fills the last byte with the low
 * bits of the padding byte, or the first with zeros if the {@linkplain #withFarthestFirst farthest pixel is first}.
 */
public final class FrameFormat {
    private static final int MAX_PIXEL_BITS = 128;
    private static final int MAX_RUN_BYTES = 1 << 20;

    /** Copies of one byte, as many as a length of chain needs. */
    private record Run(int value, @Nullable IntUnaryOperator bytesForLength) {
        static final Run NONE = new Run(0, null);

        int bytes(String name, int length) {
            return bytesForLength == null ? 0 : Ranges.check(name, bytesForLength.applyAsInt(length), 0, MAX_RUN_BYTES);
        }
    }

    /** The pixels as the chain takes them. */
    private record Body(List<Field> pixel, int pixelsPerChip, List<Field> groupHeader, boolean farthestFirst) {}

    private final List<Field> header;
    private final Body body;
    private final List<Field> trailer;
    private final Run padding;
    private final Run opening;
    private final List<Channel> channels;

    private FrameFormat(List<Field> header, Body body, List<Field> trailer, Run padding, Run opening) {
        this.header = header;
        this.body = body;
        this.trailer = trailer;
        this.padding = padding;
        this.opening = opening;
        List<Channel> found = new ArrayList<>();
        for (Field field : body.pixel()) {
            if (field.kind() == Field.Kind.CHANNEL) {
                found.add(field.channel());
            }
        }
        channels = List.copyOf(found);
    }

    /** Returns a format of channels alone, in an order such as {@code "GRB"}, {@code "RGBW"} or {@code "RGBWY"}. */
    public static FrameFormat of(String order, int bitsPerChannel) {
        List<Channel> channels = ChannelOrder.parse(order, Channel.values()).orElse(null);
        if (channels == null) {
            throw new IllegalArgumentException("'" + order + "' must be made of R, G, B and W, and Y for warm white.");
        }
        Field[] pixel = new Field[channels.size()];
        for (int i = 0; i < pixel.length; i++) {
            pixel[i] = Field.channel(bitsPerChannel, channels.get(i));
        }
        return of(pixel);
    }

    /**
     * Returns a format whose pixel, of up to 128 bits, has red, green and blue once each, perhaps white, and perhaps
     * warm white beside that.
     */
    public static FrameFormat of(Field... pixel) {
        FrameFormat format = new FrameFormat(
                List.of(), new Body(List.of(pixel), 1, List.of(), false), List.of(), Run.NONE, Run.NONE);
        List<Channel> channels = format.channels;
        if (!channels.containsAll(List.of(Channel.RED, Channel.GREEN, Channel.BLUE))
                || Set.copyOf(channels).size() < channels.size()) {
            throw new IllegalArgumentException(
                    "A pixel needs red, green, blue and perhaps white once each, but has " + channels + ".");
        }
        if (channels.contains(Channel.WARM_WHITE) && !channels.contains(Channel.WHITE)) {
            throw new IllegalArgumentException(
                    "WARM_WHITE is the second of two whites. Call a pixel's only white WHITE, however warm it is.");
        }
        Ranges.check("the bits of a pixel", format.pixelBits(), 1, MAX_PIXEL_BITS);
        return format;
    }

    /** Returns a format with these constants and settings before the first pixel, in place of any it had. */
    public FrameFormat withHeader(Field... fields) {
        return new FrameFormat(withoutColour("header", fields), body, trailer, padding, opening);
    }

    /** Returns a format with these constants and settings after the last pixel, in place of any it had. */
    public FrameFormat withTrailer(Field... fields) {
        return new FrameFormat(header, body, withoutColour("trailer", fields), padding, opening);
    }

    /**
     * Returns a format for chips that each take a header of their own and then several pixels. A last chip that the
     * strip does not fill is sent dark pixels for the rest.
     *
     * @param pixelsPerChip 1 to 64
     * @param header constants and settings; may be none
     */
    public FrameFormat withGroups(int pixelsPerChip, Field... header) {
        Body grouped = new Body(
                body.pixel(),
                Ranges.check("the pixels of a chip", pixelsPerChip, 1, 64),
                withoutColour("chip's header", header),
                body.farthestFirst());
        return new FrameFormat(this.header, grouped, trailer, padding, opening);
    }

    /**
     * Returns a format for a chain that is one long shift register: the last chip is sent first, and within a chip the
     * last pixel. Such a chain latches on a pause.
     */
    public FrameFormat withFarthestFirst() {
        Body reversed = new Body(body.pixel(), body.pixelsPerChip(), body.groupHeader(), true);
        return new FrameFormat(header, reversed, trailer, padding, opening);
    }

    /**
     * Returns a format that ends in copies of one byte, which clock the data through a long chain.
     *
     * @param value the byte, 0 to 255
     * @param bytesForLength how many copies a number of pixels needs; never fewer for more pixels
     */
    public FrameFormat withPadding(int value, IntUnaryOperator bytesForLength) {
        Run run = new Run(Ranges.check("the padding byte", value, 0, 255), requireNonNull(bytesForLength));
        return new FrameFormat(header, body, trailer, run, opening);
    }

    /**
     * Returns a format whose chain needs copies of one byte before its first frame, and again after a fault, to put it
     * in a known state. A clocked line sends as many as a frame has bytes.
     *
     * @param value the byte, 0 to 255
     * @param bytesForLength the fewest copies that a number of pixels needs; no more than their frame has bytes
     */
    public FrameFormat withOpening(int value, IntUnaryOperator bytesForLength) {
        Run run = new Run(Ranges.check("the opening byte", value, 0, 255), requireNonNull(bytesForLength));
        return new FrameFormat(header, body, trailer, padding, run);
    }

    private static List<Field> withoutColour(String part, Field... fields) {
        for (Field field : fields) {
            if (field.kind() == Field.Kind.CHANNEL || field.kind() == Field.Kind.CHECKSUM) {
                throw new IllegalArgumentException("A " + part + " takes only constants and settings.");
            }
        }
        return List.of(fields);
    }

    private static int bits(List<Field> fields) {
        int bits = 0;
        for (int i = 0; i < fields.size(); i++) {
            bits += fields.get(i).bits();
        }
        return bits;
    }

    /** Returns the fields before the first pixel. */
    public List<Field> header() {
        return header;
    }

    /** Returns the fields before each chip's pixels. */
    public List<Field> groupHeader() {
        return body.groupHeader();
    }

    /** Returns the fields of each pixel. */
    public List<Field> pixel() {
        return body.pixel();
    }

    /** Returns the fields after the last pixel. */
    public List<Field> trailer() {
        return trailer;
    }

    /** Returns the pixel's channels in the order they are sent. */
    public List<Channel> channels() {
        return channels;
    }

    /** Returns how many pixels follow each {@link #groupHeader}; 1 for a format without groups. */
    public int pixelsPerChip() {
        return body.pixelsPerChip();
    }

    /** Returns whether the last pixel of the chain is sent first. */
    public boolean isFarthestFirst() {
        return body.farthestFirst();
    }

    /** Returns the width of the header. */
    public int headerBits() {
        return bits(header);
    }

    /** Returns the width of one pixel. */
    public int pixelBits() {
        return bits(body.pixel());
    }

    /** Returns the width of one chip's header and pixels. */
    public int groupBits() {
        return bits(body.groupHeader()) + body.pixelsPerChip() * pixelBits();
    }

    /** Returns the width of the trailer, without padding. */
    public int trailerBits() {
        return bits(trailer);
    }

    /** Returns the byte that padding is made of. */
    public int paddingByte() {
        return padding.value();
    }

    /** Returns the size of the padding after this many pixels. */
    public int paddingBytes(int length) {
        return padding.bytes("the bytes of padding", length);
    }

    /** Returns the byte that the opening is made of. */
    public int openingByte() {
        return opening.value();
    }

    /** Returns the size of the opening for this many pixels; 0 if there is none. */
    public int openingBytes(int length) {
        return opening.bytes("the bytes of the opening", length);
    }

    /** Returns the width of a frame of this many pixels, from its header to its trailer. */
    public long dataBits(int length) {
        long chips = ((long) length + body.pixelsPerChip() - 1) / body.pixelsPerChip();
        return headerBits() + chips * groupBits() + trailerBits();
    }

    /** Returns the size of a whole frame of this many pixels, before it is turned into samples. */
    public int frameBytes(int length) {
        return Math.toIntExact((dataBits(length) + 7) / 8 + paddingBytes(length));
    }
}
