package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What each key takes, and how its text is read. */
final class Values {
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");
    private static final List<String> CORNERS = List.of("top-left", "top-right", "bottom-left", "bottom-right");

    private Values() {}

    /** A width and a height, or columns and rows. */
    record Size(int across, int down) {
        long area() {
            return (long) across * down;
        }
    }

    /** Checks a value by itself, so that a mistake shows even where it is overridden. Returns it tidied. */
    static Setting checked(Setting setting) {
        if (setting.key() instanceof ServeKey key) {
            return key.checked(setting);
        }
        String text = notEmpty(setting);
        if (!(setting.key() instanceof Key key)) {
            return setting.withText(text);
        }
        switch (key) {
            case MATRIX, TILES -> size(setting);
            case SERPENTINE, COLUMN_MAJOR, NEVER_BLACK, EXTRACT_WHITE, DITHER -> isOn(setting);
            case START -> corner(setting);
            case LENGTH -> length(setting);
            case SKIP -> skip(setting);
            case MAX_MILLIAMPS -> milliamps(setting);
            case BRIGHTNESS -> brightness(setting);
            case GAMMA -> gamma(setting);
            case WHITE_BALANCE -> balance(setting);
            case TO -> text = Addresses.clean(text);
            default -> {}
        }
        return setting.withText(text);
    }

    static String notEmpty(Setting setting) {
        if (setting.text().isBlank()) {
            throw setting.place().mistake(setting.label() + " is empty.", "Give it a value, or leave it out.");
        }
        return setting.text().strip();
    }

    /** Returns a name in lower case with hyphens. */
    static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    static boolean isOn(Setting setting) {
        String word = plain(setting.text());
        boolean on = YES.contains(word) || word.equals("1");
        if (!on && !NO.contains(word) && !word.equals("0")) {
            throw setting.refusal("Give true or false.");
        }
        return on;
    }

    static String switchOrPort(Setting setting) {
        String word = plain(setting.text());
        if (YES.contains(word) || NO.contains(word)) {
            return Boolean.toString(YES.contains(word));
        }
        return Long.toString(whole(setting, 0, 65_535, "Give true, false or a port from 0 to 65535."));
    }

    static String oneOf(Setting setting, List<String> numbers) {
        String cure = "Give " + String.join(" or ", numbers) + ".";
        String number = Numbers.whole(setting, cure).toString();
        if (!numbers.contains(number)) {
            throw setting.refusal(cure);
        }
        return number;
    }

    static int length(Setting setting) {
        BigInteger length = Numbers.whole(setting, "Give a whole number of pixels.");
        if (length.signum() < 1 || length.compareTo(BigInteger.valueOf(Lengths.MOST_PIXELS)) > 0) {
            throw setting.place()
                    .mistake(Reason.BAD_LENGTH, setting.label() + " cannot be " + length + ".", Lengths.LIMITS);
        }
        return length.intValue();
    }

    static int skip(Setting setting) {
        return (int) whole(setting, 0, Strip.MAX_LENGTH - 1);
    }

    static long whole(Setting setting, long min, long max) {
        return whole(setting, min, max, "Give a whole number from " + min + " to " + max + ".");
    }

    static long whole(Setting setting, long min, long max, String cure) {
        BigInteger value = Numbers.whole(setting, cure);
        if (value.bitLength() >= Long.SIZE || value.longValue() < min || value.longValue() > max) {
            throw setting.refusal(cure);
        }
        return value.longValue();
    }

    static double milliamps(Setting setting) {
        String cure = "Give a number of milliamps, as in 4000, or of amps, as in 4A.";
        Optional<Setting> amps = Numbers.before("A", setting);
        Optional<Setting> milli = Numbers.before("mA", setting);
        double milliamps = amps.isPresent() && milli.isEmpty()
                ? Numbers.shifted(Numbers.fraction(amps.get(), cure), 3)
                : Numbers.quantity(milli.orElse(setting), cure);
        if (!(milliamps >= 0)) {
            throw setting.refusal(cure);
        }
        return milliamps;
    }

    static double brightness(Setting setting) {
        return inRange(setting, Numbers.share(setting, "Give a number from 0 to 1, or a percentage."), 0, 1);
    }

    static Gamma gamma(Setting setting) {
        try {
            return Gamma.parse(Numbers.withDecimalPoint(setting));
        } catch (IllegalArgumentException wrong) {
            throw setting.place()
                    .mistake(
                            setting.label() + " must be 0.1 to 10, but is " + Place.quote(setting.text()) + ".",
                            "Give one such number, three of them as R,G,B, or srgb.");
        }
    }

    static double[] balance(Setting setting) {
        String cure = "Give three factors of 0 to 1, as in 1,0.8,0.9.";
        String[] parts = setting.text().split(",", -1);
        if (parts.length != 3) {
            throw setting.refusal(cure);
        }
        double[] values = new double[3];
        for (int i = 0; i < 3; i++) {
            values[i] = inRange(setting, Numbers.share(setting.withText(parts[i]), cure), 0, 1);
        }
        return values;
    }

    private static double inRange(Setting setting, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw setting.place()
                    .mistake(
                            setting.label() + " must be " + Ranges.plain(min) + " to " + Ranges.plain(max) + ", but is "
                                    + setting.text().strip() + ".",
                            "Give a fraction or a percentage: 0.5 is half, and so is 50%.");
        }
        return value;
    }

    static Size size(Setting setting) {
        String[] parts = setting.text()
                .replace('X', 'x')
                .replace('×', 'x')
                .replace('*', 'x')
                .replace(',', 'x')
                .split("x", -1);
        if (parts.length != 2 || !Numbers.isDigits(parts[0].strip()) || !Numbers.isDigits(parts[1].strip())) {
            throw setting.refusal(
                    setting.key() == Key.TILES
                            ? "Give the number of panels across and down, as in 2x1."
                            : "Give a width and a height, as in 16x8.");
        }
        Size size = new Size(Integer.parseInt(parts[0].strip()), Integer.parseInt(parts[1].strip()));
        if (size.area() < 1 || size.area() > Lengths.MOST_PIXELS) {
            boolean tiles = setting.key() == Key.TILES;
            throw setting.place()
                    .mistake(
                            Reason.BAD_LENGTH,
                            setting.phrase() + " has " + size.area() + (tiles ? " panels." : " pixels."),
                            tiles ? "Give the number of panels across and down, as in 2x1." : Lengths.LIMITS);
        }
        return size;
    }

    static Matrix.Corner corner(Setting setting) {
        String letters = plain(setting.text()).replace("-", "");
        for (Matrix.Corner corner : Matrix.Corner.values()) {
            if (corner.name().replace("_", "").equalsIgnoreCase(letters)) {
                return corner;
            }
        }
        throw setting.refusal(
                Names.suggestion(setting.text(), CORNERS) + "Give top-left, top-right, bottom-left or bottom-right.");
    }
}
