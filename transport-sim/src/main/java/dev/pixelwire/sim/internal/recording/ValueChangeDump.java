package dev.pixelwire.sim.internal.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Value Change Dump of IEEE 1364. Its one-bit variables are the channels; an unknown level reads as low. */
final class ValueChangeDump extends Recording {
    private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
    private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,8}) ?([fpnum]?s)");
    private static final Pattern SIGROK_RATE = Pattern.compile("Acquisition with \\S+ \\S+ at (.*)");
    private static final int MAX_VARIABLES = 10_000;
    private static final int KEPT_WORDS = 16;

    /** The channels of each identifier; none for a bus or a real number. */
    private final Map<String, Long> masks = new HashMap<>();

    private final List<String> channels;
    private double tickNanos;
    private OptionalDouble stepNanos = OptionalDouble.empty();

    ValueChangeDump(Path file) throws IOException {
        super(file);
        List<String> names = new ArrayList<>();
        try (Text text = new Text(file, fraction -> {})) {
            for (String keyword = keyword(text); !keyword.equals("$enddefinitions"); keyword = keyword(text)) {
                declare(keyword, section(text), names, text);
            }
        }
        if (tickNanos == 0) {
            throw broken(file, "it has no $timescale");
        }
        channels = checked(names);
    }

    private String keyword(Text text) throws IOException {
        while (text.word()) {
            if (text.piece.charAt(0) == '$') {
                return text.piece.toString();
            }
        }
        throw broken(file, "it ends before $enddefinitions");
    }

    /** Returns the first words before the next {@code $end}. */
    private static List<String> section(Text text) throws IOException {
        List<String> words = new ArrayList<>();
        while (text.word()) {
            if ("$end".contentEquals(text.piece)) {
                return words;
            }
            if (words.size() < KEPT_WORDS) {
                words.add(text.piece.toString());
            }
        }
        throw text.broken("ends the file where $end is missing");
    }

    private void declare(String keyword, List<String> words, List<String> names, Text text) {
        String all = String.join(" ", words);
        switch (keyword) {
            case "$version" -> {
                if (all.equals("Pixelwire")) {
                    stepNanos = OptionalDouble.of(0);
                }
            }
            case "$comment" -> {
                Matcher rate = SIGROK_RATE.matcher(all);
                if (rate.matches()) {
                    stepNanos = Rates.stepNanos(rate.group(1));
                }
            }
            case "$timescale" -> {
                Matcher scale = TIMESCALE.matcher(all);
                if (!scale.matches()) {
                    throw text.broken("has the timescale " + quoted(all));
                }
                tickNanos = Long.parseLong(scale.group(1)) * Math.pow(1000, UNITS.indexOf(scale.group(2))) / 1e6;
            }
            case "$var" -> variable(words, names, text);
            default -> {}
        }
    }

    private void variable(List<String> words, List<String> names, Text text) {
        if (words.size() < 4 || words.get(2).length() > KEPT_WORDS) {
            throw text.broken("has a $var without a type, a width, a short identifier and a name");
        }
        boolean isChannel = words.get(1).equals("1") && !words.get(0).equals("real");
        if (masks.size() == MAX_VARIABLES || (isChannel && names.size() == MAX_CHANNELS)) {
            throw tooManyChannels();
        }
        masks.merge(words.get(2), isChannel ? 1L << names.size() : 0, (one, other) -> one | other);
        if (isChannel) {
            names.add(String.join(" ", words.subList(3, words.size())));
        }
    }

    @Override
    public List<String> channels() {
        return channels;
    }

    @Override
    public double tickNanos() {
        return tickNanos;
    }

    @Override
    public OptionalDouble stepNanos() {
        return stepNanos;
    }

    @Override
    long stream(Changes changes, DoubleConsumer progress) throws IOException {
        try (Text text = new Text(file, progress)) {
            for (boolean inHeader = true; inHeader; section(text)) {
                inHeader = !keyword(text).equals("$enddefinitions");
            }
            Timeline timeline = new Timeline(changes, text);
            StringBuilder word = text.piece;
            while (text.word()) {
                char first = word.charAt(0);
                switch (first) {
                    case '#' -> timeline.moveTo(time(text));
                    case '0', '1', 'x', 'X', 'z', 'Z' -> set(timeline, word.substring(1), first == '1', text);
                    case 'b', 'B', 'r', 'R' -> {
                        boolean high = word.charAt(word.length() - 1) == '1';
                        set(timeline, text.word() ? word.toString() : "", high, text);
                    }
                    case '$' -> {
                        if ("$comment".contentEquals(word)) {
                            section(text);
                        }
                    }
                    default -> throw text.broken("has " + quoted(word) + ", which is neither a time nor a value");
                }
            }
            return timeline.end();
        }
    }

    private static long time(Text text) {
        try {
            long time = Long.parseLong(text.piece, 1, text.piece.length(), 10);
            if (time >= 0) {
                return time;
            }
        } catch (NumberFormatException notANumber) {
            throw text.broken("has the time " + quoted(text.piece));
        }
        throw text.broken("has a negative time");
    }

    private void set(Timeline timeline, String identifier, boolean high, Text text) {
        Long mask = masks.get(identifier);
        if (mask == null) {
            throw text.broken("sets " + quoted(identifier) + ", which no $var declares");
        }
        timeline.levels = high ? timeline.levels | mask : timeline.levels & ~mask;
    }
}
