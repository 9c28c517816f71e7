package dev.pixelwire.graphics.internal.font;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time as text, formatted only when it may have changed. */
public final class ClockText implements Supplier<String> {
    private record Reading(long tick, String text) {}

    private final String pattern;
    private final Clock clock;
    private final DateTimeFormatter format;
    private final int millisPerTick;

    /** One immutable value, since every text made from this one shares it. */
    private Reading last;

    public ClockText(String pattern, Clock clock) {
        this.pattern = pattern;
        this.clock = clock;
        millisPerTick = pattern.replaceAll("'[^']*'", "").matches("(?s).*[SAnN].*") ? 1 : 1000;
        try {
            format = DateTimeFormatter.ofPattern(pattern).withZone(clock.getZone());
            last = read(clock.millis());
        } catch (IllegalArgumentException | DateTimeException wrong) {
            throw new IllegalArgumentException(
                    "'" + pattern + "' is not a pattern for the time (" + wrong.getMessage()
                            + "). Use the letters of DateTimeFormatter, as in HH:mm or EEE d MMM, and put other words"
                            + " in single quotes.",
                    wrong);
        }
    }

    public String pattern() {
        return pattern;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClockText text && text.pattern.equals(pattern) && text.clock.equals(clock);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }

    @Override
    public String get() {
        long millis = clock.millis();
        if (Math.floorDiv(millis, millisPerTick) != last.tick) {
            last = read(millis);
        }
        return last.text;
    }

    private Reading read(long millis) {
        return new Reading(Math.floorDiv(millis, millisPerTick), format.format(Instant.ofEpochMilli(millis)));
    }
}
