package dev.pixelwire.installation.internal;

import java.math.BigInteger;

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
        return parse(setting, withPoint(setting.text().strip(), "\\d,\\d+"), cure);
    }

    static double parse(Setting setting, String text, String cure) {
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
