package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.colour.BlackBody;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A colour: red, green, blue and white, at 16 bits each. 8-bit values widen by x257, and 16-bit values narrow to the
 * nearest. On a part without a white LED, white is added to red, green and blue, clamped.
 *
 * <p>A part with two whites has its cool one as white, and a {@linkplain #withWarmWhite warm white} as well. On other
 * parts, warm white is added to white.
 */
public final class Pixel {
    /** All LEDs off. */
    public static final Pixel BLACK = rgb(0x000000);

    /** Red, green and blue at full; the white LED stays off. */
    public static final Pixel WHITE = rgb(0xffffff);

    /** The red LED at full. */
    public static final Pixel RED = rgb(0xff0000);

    /** The green LED at full, which CSS calls {@code lime}. */
    public static final Pixel GREEN = rgb(0x00ff00);

    /** The blue LED at full. */
    public static final Pixel BLUE = rgb(0x0000ff);

    private static final int FULL = 0xffff;

    /** A sixth of the circle of hues. */
    private static final int SIXTH = 1 << 28;

    private static final double PER_DEGREE = SIXTH / 60.0;

    // A byte for each sixth, lowest first and the first once more: where that channel lies in a packed colour.
    private static final long BRIGHTEST_CHANNEL = 0x20_20_00_00_10_10_20L;
    private static final long MIDDLE_CHANNEL = 0x10_00_20_10_00_20_10L;

    /** White, red, green and blue, from the top. */
    final long bits;

    final int warm;

    Pixel(long bits, int warm) {
        this.bits = bits;
        this.warm = warm;
    }

    /** Returns the colour {@code 0xWWWWRRRRGGGGBBBB}. */
    public static Pixel ofPacked(long packed) {
        return new Pixel(packed, 0);
    }

    /** Returns the colour {@code 0xRRGGBB}. The top byte, alpha in an ARGB value, is not read. */
    public static Pixel rgb(int packed) {
        return rgb((packed >>> 16) & 0xff, (packed >>> 8) & 0xff, packed & 0xff);
    }

    /** Returns a colour from channels of 0 to 255. */
    public static Pixel rgb(int red, int green, int blue) {
        return rgbw(red, green, blue, 0);
    }

    /** Returns a colour with white from channels of 0 to 255. */
    public static Pixel rgbw(int red, int green, int blue, int white) {
        return rgbw16(widen("red", red), widen("green", green), widen("blue", blue), widen("white", white));
    }

    /** Returns a colour from channels of 0 to 65,535. */
    public static Pixel rgb16(int red, int green, int blue) {
        return rgbw16(red, green, blue, 0);
    }

    /** Returns a colour with white from channels of 0 to 65,535. */
    public static Pixel rgbw16(int red, int green, int blue, int white) {
        return ofPacked((long) Ranges.check("white", white, 0, FULL) << 48
                | (long) Ranges.check("red", red, 0, FULL) << 32
                | (long) Ranges.check("green", green, 0, FULL) << 16
                | Ranges.check("blue", blue, 0, FULL));
    }

    /** Returns a colour from a hue in degrees (any finite angle) and a saturation and value of 0 to 1. */
    public static Pixel hsv(double hue, double saturation, double value) {
        // Fixed point, because apps call this for every pixel: 16 bits of fraction for values, and 28 for a sixth.
        // Adding 2^52 rounds to a whole number, and leaves it in the low bits.
        int at = hue >= 0 && hue < 360 ? (int) Double.doubleToRawLongBits(hue * PER_DEGREE + 0x1p52) : onCircle(hue);
        double scaled = Ranges.check("value", value, 0, 1) * FULL * 0x1p16;
        long brightest = (long) scaled;
        long range = (long) (Ranges.check("saturation", saturation, 0, 1) * scaled);
        long top = brightest * SIXTH + (1L << 43);
        long most = top >> 44;
        long least = (top - range * SIXTH) >> 44;
        long between = (top - range * Math.abs((at & (2 * SIXTH - 1)) - SIXTH)) >> 44;
        int sixth = at >>> 28 << 3;
        return ofPacked(least * 0x1_0001_0001L
                + ((most - least) << (int) (BRIGHTEST_CHANNEL >>> sixth))
                + ((between - least) << (int) (MIDDLE_CHANNEL >>> sixth)));
    }

    private static int onCircle(double hue) {
        if (!Double.isFinite(hue)) {
            throw new IllegalArgumentException("hue must be a finite angle in degrees, but is " + hue + ".");
        }
        long sixths = (long) Math.rint((Math.abs(hue) < 1e6 ? hue : hue % 360) * PER_DEGREE);
        return (int) Math.floorMod(sixths, 6L * SIXTH);
    }

    /**
     * Returns the brightest colour of a black body at 1,000 to 15,000 K. Like a CSS colour it is sRGB, so it looks
     * right on a strip with {@link Gamma#SRGB}.
     */
    public static Pixel kelvin(int temperature) {
        double[] light = BlackBody.linearRgb(temperature);
        return rgb16(srgb(light[0]), srgb(light[1]), srgb(light[2]));
    }

    private static int srgb(double light) {
        return (int) Math.round(Gamma.SRGB.value(Channel.GREEN, light) * FULL);
    }

    /**
     * Reads {@code #rgb}, {@code #rrggbb}, {@code #rrggbbww}, {@code #rrrrggggbbbb}, {@code #rrrrggggbbbbwwww},
     * {@code 255,128,0}, {@code rgb(255, 128, 0)}, {@code hsv(30, 100%, 100%)}, {@code 2700K}, {@code off} or a CSS
     * colour name. A fourth number is white; a fifth, or a fifth channel after {@code #}, is warm white. Letter case is free, and {@code #} may
     * be {@code 0x} or left out. These names are temperatures: {@code candlelight} (1900K), {@code warm white} (2700K),
     * {@code neutral white} or {@code natural white} (4000K), {@code daylight} (5500K), and {@code cool white} or
     * {@code cold white} (6500K). Their space may be a hyphen or left out.
     *
     * @throws IllegalArgumentException if the text is none of these
     */
    public static Pixel parse(String text) {
        return PixelText.parse(text);
    }

    /**
     * Returns a warning for text that {@link #parse} reads as hex, though it was likely meant as a decimal number, such
     * as {@code 255} or {@code 16711680}. It names the reading and the form with commas.
     */
    public static Optional<String> parseWarning(String text) {
        return PixelText.warning(text);
    }

    /** Returns this colour with a warm white of 0 to 255. */
    public Pixel withWarmWhite(int warmWhite) {
        return new Pixel(bits, widen("warm white", warmWhite));
    }

    /** Returns this colour with a warm white of 0 to 65,535. */
    public Pixel withWarmWhite16(int warmWhite) {
        return new Pixel(bits, Ranges.check("warm white", warmWhite, 0, FULL));
    }

    /** Returns red, 0 to 255. */
    public int red() {
        return narrow(red16());
    }

    /** Returns green, 0 to 255. */
    public int green() {
        return narrow(green16());
    }

    /** Returns blue, 0 to 255. */
    public int blue() {
        return narrow(blue16());
    }

    /** Returns white, 0 to 255. */
    public int white() {
        return narrow(white16());
    }

    /** Returns red, 0 to 65,535. */
    public int red16() {
        return (int) (bits >>> 32) & FULL;
    }

    /** Returns green, 0 to 65,535. */
    public int green16() {
        return (int) (bits >>> 16) & FULL;
    }

    /** Returns blue, 0 to 65,535. */
    public int blue16() {
        return (int) bits & FULL;
    }

    /** Returns white, 0 to 65,535. */
    public int white16() {
        return (int) (bits >>> 48);
    }

    /** Returns warm white, 0 to 255. */
    public int warmWhite() {
        return narrow(warm);
    }

    /** Returns warm white, 0 to 65,535. */
    public int warmWhite16() {
        return warm;
    }

    /** Returns {@code 0xWWWWRRRRGGGGBBBB}, without warm white: the form for drawing that makes no objects. */
    public long packed() {
        return bits;
    }

    /** Returns {@code 0xRRGGBB}, without the white channel. */
    public int toRgb() {
        return red() << 16 | green() << 8 | blue();
    }

    /** Returns the hue of red, green and blue in degrees, from 0 to under 360; 0 for a grey. */
    public double hue() {
        double range = brightest() - darkest();
        if (range == 0) {
            return 0;
        }
        if (brightest() == red16()) {
            return (60 * (green16() - blue16()) / range + 360) % 360;
        }
        return brightest() == green16()
                ? 120 + 60 * (blue16() - red16()) / range
                : 240 + 60 * (red16() - green16()) / range;
    }

    /** Returns the HSV saturation of red, green and blue, 0 to 1. */
    public double saturation() {
        return brightest() == 0 ? 0 : 1 - (double) darkest() / brightest();
    }

    /** Returns the HSV value of red, green and blue, 0 to 1. */
    public double value() {
        return (double) brightest() / FULL;
    }

    /** Returns this colour moved towards another: an amount of 0 gives this one, and 1 the other. */
    public Pixel blend(Pixel other, double amount) {
        double share = Ranges.check("amount", amount, 0, 1);
        return rgbw16(
                        between(red16(), other.red16(), share),
                        between(green16(), other.green16(), share),
                        between(blue16(), other.blue16(), share),
                        between(white16(), other.white16(), share))
                .withWarmWhite16(between(warm, other.warm, share));
    }

    /** Returns this colour with a share of 0 to 1 taken off. Unlike {@link #dim}, repeating it ends in black. */
    public Pixel fade(double amount) {
        return fadeTo(BLACK, amount);
    }

    /**
     * Like {@link #blend}, but rounded towards the target, so that repeating it with any amount above 0 arrives there.
     */
    public Pixel fadeTo(Pixel target, double amount) {
        double share = Ranges.check("amount", amount, 0, 1);
        return new Pixel(Fade.packed(bits, target.bits, share), Fade.channel(warm, target.warm, share));
    }

    /** Returns this colour with every channel multiplied by a factor of 0 to 1. */
    public Pixel dim(double factor) {
        return BLACK.blend(this, Ranges.check("factor", factor, 0, 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixel pixel && pixel.bits == bits && pixel.warm == warm;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits * 0x9e3779b97f4a7c15L) + warm;
    }

    /** Returns {@code #rrggbb}, or a longer form if that would lose something; {@link #parse} reads it back. */
    @Override
    public String toString() {
        return PixelText.format(this);
    }

    private int brightest() {
        return Math.max(red16(), Math.max(green16(), blue16()));
    }

    private int darkest() {
        return Math.min(red16(), Math.min(green16(), blue16()));
    }

    private static int between(int from, int to, double amount) {
        return (int) Math.round(from + (to - from) * amount);
    }

    private static int widen(String channel, int value) {
        return Ranges.check(channel, value, 0, 255) * 257;
    }

    private static int narrow(int value) {
        return (value + 128) / 257;
    }
}
