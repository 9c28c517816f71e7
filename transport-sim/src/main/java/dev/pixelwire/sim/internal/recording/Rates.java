package dev.pixelwire.sim.internal.recording;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a sample rate as sigrok writes it: {@code 24 MHz}, {@code 1.5 kHz} or {@code 500000}. */
final class Rates {
    private static final Pattern RATE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?([kmg]?)(?:hz)?");

    private Rates() {}

    /** Returns the time between samples, if the text is a rate from 1 Hz to 1 THz. */
    static OptionalDouble stepNanos(String text) {
        Matcher rate = RATE.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!rate.matches()) {
            return OptionalDouble.empty();
        }
        int thousands = rate.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(rate.group(2));
        double hz = Double.parseDouble(rate.group(1)) * Math.pow(1000, thousands);
        return hz >= 1 && hz <= 1e12 ? OptionalDouble.of(1e9 / hz) : OptionalDouble.empty();
    }
}
