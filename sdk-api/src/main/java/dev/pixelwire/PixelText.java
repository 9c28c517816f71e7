package dev.pixelwire;

import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.Temperatures;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours to and from text. */
final class PixelText {
    private static final int CHANNELS = 5;
    private static final Pattern HEX = Pattern.compile("(?:#|0x)?([0-9a-f]+)");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(?: *, *\\d{1,9}){2,4}");
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsv) *\\( *(.*?) *\\)");
    private static final Pattern ARGUMENT = Pattern.compile("(-?\\d{0,9}\\.?\\d{1,20})(%|deg|\u00b0)?");

    private final String text;
    private final String colour;

    private PixelText(String text) {
        this.text = text;
        colour = text.strip().toLowerCase(Locale.ROOT);
    }

    static Pixel parse(String text) {
        return new PixelText(text).parse();
    }

    private Pixel parse() {
        Integer named = CssColours.BY_NAME.get(colour.equals("off") ? "black" : colour);
        if (named != null) {
            return Pixel.rgb(named);
        }
        Matcher matcher = HEX.matcher(colour);
        if (matcher.matches()) {
            return fromHex(matcher.group(1));
        }
        Optional<Integer> kelvin = Temperatures.parse(colour);
        if (kelvin.isPresent()) {
            return fromKelvin(kelvin.get());
        }
        if (matcher.usePattern(FUNCTION).matches()) {
            String[] arguments = matcher.group(2).split(" *, *| +", -1);
            if (arguments.length != 3) {
                throw notAColour(matcher.group(1) + "() takes three numbers. ");
            }
            return matcher.group(1).equals("rgb") ? fromRgb(arguments) : fromHsv(arguments);
        }
        if (!matcher.usePattern(DECIMAL).matches()) {
            List<String> names = new ArrayList<>(CssColours.BY_NAME.keySet());
            names.addAll(Temperatures.names());
            throw notAColour(Names.suggestion(colour, names));
        }
        return fromRgb(colour.split(" *, *", -1));
    }

    private Pixel fromHex(String digits) {
        // Bare, ten digits are more likely a decimal ARGB value than five channels.
        int each = switch (digits.length() % 10 == 0 && digits.equals(colour) ? 0 : digits.length()) {
            case 3 -> 1;
            case 6, 8, 10 -> 2;
            case 12, 16, 20 -> 4;
            default -> throw notAColour(colour.matches("\\d{1,2}") ? "Numbers are joined by commas, not spaces. " : "");
        };
        int[] channels = new int[CHANNELS];
        for (int i = 0; i * each < digits.length(); i++) {
            channels[i] = Integer.parseInt(digits, i * each, (i + 1) * each, 16) * (0xffff / ((1 << (4 * each)) - 1));
        }
        return of(channels);
    }

    private Pixel fromKelvin(int kelvin) {
        try {
            return Pixel.kelvin(kelvin);
        } catch (IllegalArgumentException outOfRange) {
            throw notAColour("A temperature is 1000K to 15000K. ");
        }
    }

    private Pixel fromRgb(String[] numbers) {
        int[] channels = new int[CHANNELS];
        for (int i = 0; i < numbers.length; i++) {
            double full = numbers[i].endsWith("%") ? 100 : 255;
            channels[i] =
                    (int) Math.round(fraction(numbers[i], full, "Each number is 0 to 255, or 0% to 100%. ") * 0xffff);
        }
        return of(channels);
    }

    private Pixel fromHsv(String[] numbers) {
        // A bare 100 could be of 100 or of 255, so only fractions go without the sign.
        String rule = "Saturation and value are 0% to 100%, or 0 to 1. ";
        Matcher hue = ARGUMENT.matcher(numbers[0]);
        if (!hue.matches() || numbers[0].endsWith("%")) {
            throw notAColour("The hue is an angle in degrees. ");
        }
        return Pixel.hsv(
                Double.parseDouble(hue.group(1)),
                fraction(numbers[1], numbers[1].endsWith("%") ? 100 : 1, rule),
                fraction(numbers[2], numbers[2].endsWith("%") ? 100 : 1, rule));
    }

    private double fraction(String number, double full, String rule) {
        Matcher parts = ARGUMENT.matcher(number);
        boolean plain = parts.matches() && (parts.group(2) == null || number.endsWith("%"));
        double fraction = plain ? Double.parseDouble(parts.group(1)) / full : -1;
        if (fraction < 0 || fraction > 1) {
            throw notAColour(rule);
        }
        return fraction;
    }

    private static Pixel of(int[] channels) {
        return Pixel.rgbw16(channels[0], channels[1], channels[2], channels[3]).withWarmWhite16(channels[4]);
    }

    private IllegalArgumentException notAColour(String hint) {
        return new IllegalArgumentException("'" + text + "' is not a colour. " + hint
                + "Write #rgb, #rrggbb, #rrggbbww, #rrrrggggbbbb, #rrrrggggbbbbwwww, 255,128,0, rgb(255, 128, 0),"
                + " hsv(30, 100%, 100%), 2700K, warm white, off or a CSS name.");
    }

    /** Six digits are left alone: greys such as 404040 are everyday hex. */
    static Optional<String> warning(String text) {
        String digits = text.strip();
        boolean isChannel = digits.matches("[1-9]\\d\\d") && Integer.parseInt(digits) <= 255;
        boolean isPacked = digits.matches("[1-9]\\d{7}") && Integer.parseInt(digits) <= 0xffffff;
        if (!isChannel && !isPacked) {
            return Optional.empty();
        }
        Pixel meant = Pixel.rgb(Integer.parseInt(digits));
        return Optional.of("'" + digits + "' is read as hex: " + parse(digits)
                + (isChannel
                        ? ". For decimal red, green and blue, join them with commas, as in " + digits + ",128,0."
                        : ", with white last. For the decimal number, write " + meant.red() + "," + meant.green() + ","
                                + meant.blue() + ".")
                + " A leading # or 0x says that hex is meant.");
    }

    static String format(Pixel pixel) {
        int[] channels = {pixel.red16(), pixel.green16(), pixel.blue16(), pixel.white16(), pixel.warmWhite16()};
        boolean eightBit = true;
        for (int value : channels) {
            eightBit &= value % 257 == 0;
        }
        StringBuilder text = new StringBuilder("#");
        for (int i = 0; i < (channels[4] != 0 ? 5 : channels[3] != 0 ? 4 : 3); i++) {
            text.append(HexFormat.of().toHexDigits(channels[i], eightBit ? 2 : 4));
        }
        return text.toString();
    }
}
