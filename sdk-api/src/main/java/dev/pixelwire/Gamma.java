package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a channel's value becomes light. LEDs are linear and screen colours are not, so pictures and CSS colours look
 * right with {@link #SRGB}.
 */
public final class Gamma {
    /** Light in step with the value: the wire carries exactly what is set. */
    public static final Gamma NONE = new Gamma(1, 1, 1, false);

    /** The sRGB curve of screens, pictures and CSS. */
    public static final Gamma SRGB = new Gamma(2.4, 2.4, 2.4, true);

    private final double red;
    private final double green;
    private final double blue;
    private final boolean srgb;

    private Gamma(double red, double green, double blue, boolean srgb) {
        this.red = red;
        this.green = green;
        this.blue = blue;
        this.srgb = srgb;
    }

    /** Returns the curve that raises every channel to one power, 0.1 to 10. */
    public static Gamma of(double power) {
        return of(power, power, power);
    }

    /** Returns a power for each channel, 0.1 to 10. White LEDs follow green's. */
    public static Gamma of(double red, double green, double blue) {
        return new Gamma(checked(red), checked(green), checked(blue), false);
    }

    private static double checked(double power) {
        return Ranges.check("gamma", power, 0.1, 10);
    }

    /**
     * Reads {@code 2.2}, {@code 2.2,2.4,2} or {@code srgb}.
     *
     * @throws IllegalArgumentException if the text is none of these
     */
    public static Gamma parse(String text) {
        if (text.strip().toLowerCase(Locale.ROOT).equals("srgb")) {
            return SRGB;
        }
        double[] powers;
        try {
            powers = Stream.of(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException notNumbers) {
            powers = new double[0];
        }
        return switch (powers.length) {
            case 1 -> of(powers[0]);
            case 3 -> of(powers[0], powers[1], powers[2]);
            default ->
                throw new IllegalArgumentException("'" + text
                        + "' is not a gamma. Give srgb, one power as in 2.2, or one each for red, green and blue as in"
                        + " 2.2,2.4,2.");
        };
    }

    /** Returns the light, 0 to 1, for a value of 0 to 1. */
    public double light(Channel channel, double value) {
        double checked = Ranges.check("value", value, 0, 1);
        if (srgb) {
            return checked <= 0.04045 ? checked / 12.92 : Math.pow((checked + 0.055) / 1.055, red);
        }
        return Math.pow(checked, power(channel));
    }

    /** Returns the value, 0 to 1, that gives a light of 0 to 1. */
    public double value(Channel channel, double light) {
        double checked = Ranges.check("light", light, 0, 1);
        if (srgb) {
            return checked <= 0.0031308 ? 12.92 * checked : 1 + 1.055 * (Math.pow(checked, 1 / red) - 1);
        }
        return Math.pow(checked, 1 / power(channel));
    }

    private double power(Channel channel) {
        return channel == Channel.RED ? red : channel == Channel.BLUE ? blue : green;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gamma gamma
                && gamma.red == red
                && gamma.green == green
                && gamma.blue == blue
                && gamma.srgb == srgb;
    }

    @Override
    public int hashCode() {
        return Objects.hash(red, green, blue, srgb);
    }

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        if (srgb) {
            return "srgb";
        }
        return red == green && red == blue
                ? Ranges.plain(red)
                : Ranges.plain(red) + "," + Ranges.plain(green) + "," + Ranges.plain(blue);
    }
}
