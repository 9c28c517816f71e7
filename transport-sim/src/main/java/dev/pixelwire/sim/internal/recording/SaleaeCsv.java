package dev.pixelwire.sim.internal.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Saleae's export of digital data: a time and then a 0 or 1 for each channel, on a row for each change. Logic 1 heads
 * it {@code Time[s], Channel 0} and Logic 2 {@code Time [s],Channel 0}; the latter may give ISO 8601 times.
 */
final class SaleaeCsv extends Recording {
    private static final double PICOS_PER_SECOND = 1e12;
    private static final double MAX_SECONDS = 1e6;

    private final char separator;
    private final List<String> channels;

    SaleaeCsv(Path file) throws IOException {
        super(file);
        try (Text text = new Text(file, fraction -> {})) {
            text.line();
            String header = text.piece.toString();
            separator = (char) header.chars()
                    .filter(c -> c == ',' || c == ';' || c == '\t')
                    .findFirst()
                    .orElse(',');
            List<String> cells = cells(header);
            if (!cells.get(0).replace(" ", "").toLowerCase(Locale.ROOT).equals("time[s]")) {
                throw foreign(file, "its first column is " + quoted(cells.get(0)) + ", not 'Time [s]'");
            }
            channels = checked(cells.subList(1, cells.size()));
        }
    }

    private List<String> cells(CharSequence row) {
        List<String> cells = new ArrayList<>();
        boolean inQuotes = false;
        int start = 0;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || (row.charAt(i) == separator && !inQuotes)) {
                cells.add(row.subSequence(start, i).toString().replace("\"", "").strip());
                start = i + 1;
            } else if (row.charAt(i) == '"') {
                inQuotes = !inQuotes;
            }
        }
        while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    @Override
    public List<String> channels() {
        return channels;
    }

    @Override
    public double tickNanos() {
        return 1e9 / PICOS_PER_SECOND;
    }

    @Override
    public OptionalDouble stepNanos() {
        return OptionalDouble.empty();
    }

    @Override
    long stream(Changes changes, DoubleConsumer progress) throws IOException {
        try (Text text = new Text(file, progress)) {
            text.line();
            Timeline timeline = new Timeline(changes, text);
            Times times = new Times();
            while (text.line()) {
                List<String> cells = cells(text.piece);
                if (cells.size() == 1 && cells.get(0).isEmpty()) {
                    continue;
                }
                if (cells.size() != channels.size() + 1) {
                    throw text.broken("does not have the header's " + (channels.size() + 1) + " columns");
                }
                timeline.moveTo(times.picos(cells.get(0), text));
                timeline.levels = levels(cells, text);
            }
            return timeline.end();
        }
    }

    private long levels(List<String> cells, Text text) {
        long levels = 0;
        for (int channel = 0; channel < channels.size(); channel++) {
            String cell = cells.get(channel + 1);
            if (cell.equals("1")) {
                levels |= 1L << channel;
            } else if (!cell.equals("0")) {
                throw refusal(
                        text.where() + " has " + quoted(cell) + " for " + channels.get(channel) + ", not 0 or 1",
                        "Export raw digital data without gaps, with a column for each channel.");
            }
        }
        return levels;
    }

    /** Reads seconds as they stand, and dates as the time since the first. */
    private final class Times {
        private @Nullable Instant first;

        long picos(String cell, Text text) {
            try {
                double seconds = cell.indexOf(':') < 0
                        ? Double.parseDouble(separator == ',' ? cell : cell.replace(',', '.'))
                        : sinceFirst(OffsetDateTime.parse(cell).toInstant());
                if (Math.abs(seconds) <= MAX_SECONDS) {
                    return Math.round(seconds * PICOS_PER_SECOND);
                }
            } catch (NumberFormatException | DateTimeParseException notATime) {
                throw text.broken("has the time " + quoted(cell));
            }
            throw text.broken("has the time " + quoted(cell) + ", which is not within a million seconds of 0");
        }

        private double sinceFirst(Instant time) {
            first = first == null ? time : first;
            Duration since = Duration.between(first, time);
            return since.toSeconds() + since.toNanosPart() / 1e9;
        }
    }
}
