package dev.pixelwire.installation.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** Numbers as people write them. A spelling with one reading is taken, and one with two is refused. */
final class Numbers {
    private static final String GROUPED = "[1-9]\\d{0,2}(?:[,_ '’]\\d{3}){1,5}";

    private Numbers() {}

    static BigInteger whole(Setting setting, String cure) {
        if (isDigits(setting.text())) {
            return new BigInteger(setting.text());
        }
        String text = ungrouped(setting);
        if (!text.matches("[+-]?\\d{1,30}(?:[.,]0{1,2})?")) {
            throw setting.refusal(cure);
        }
        return new BigInteger(text.replaceFirst("[.,].*", ""));
    }

    /** Spares the usual case the patterns, which cost start-up time. */
    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < 10;
    }

    /** Reads a number that may run into thousands. */
    static double quantity(Setting setting, String cure) {
        return parse(setting, withPoint(ungrouped(setting), "\\d+,\\d{1,2}"), cure);
    }

    /** Reads a small number, in which a comma can only be the decimal mark. */
    static double fraction(Setting setting, String cure) {
        return parse(setting, withDecimalPoint(setting), cure);
    }

    static String withDecimalPoint(Setting setting) {
        return withPoint(setting.text().strip(), "\\d,\\d+|\\d\\d,\\d{1,2}");
    }

    /** Reads a fraction or a percentage. */
    static double share(Setting setting, String cure) {
        Optional<Setting> percent = before("%", setting);
        return percent.isPresent() ? shifted(fraction(percent.get(), cure), -2) : fraction(setting, cure);
    }

    /** Returns the number without its unit, if it has this one. */
    static Optional<Setting> before(String unit, Setting setting) {
        String text = setting.text().strip();
        int end = text.length() - unit.length();
        return end > 0 && text.regionMatches(true, end, unit, 0, unit.length())
                ? Optional.of(setting.withText(text.substring(0, end)))
                : Optional.empty();
    }

    /** Moves the decimal point, without the dust of a product. */
    static double shifted(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue()
                : value;
    }

    private static double parse(Setting setting, String text, String cure) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            throw setting.refusal(cure);
        }
    }

    private static String withPoint(String text, String decimalComma) {
        return text.indexOf(',') >= 0 && text.matches(decimalComma) ? text.replace(',', '.') : text;
    }

    private static String ungrouped(Setting setting) {
        String text = setting.text().strip();
        if (!setting.place().isFlag() && text.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            throw setting.refusal("The point may mark thousands or a fraction. For thousands, write "
                    + text.replace(".", "") + "; otherwise give fewer decimals.");
        }
        return text.matches(GROUPED) ? text.replaceAll("\\D", "") : text;
    }
}
