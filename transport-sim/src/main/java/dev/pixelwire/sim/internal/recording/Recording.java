package dev.pixelwire.sim.internal.recording;

import dev.pixelwire.ConfigurationException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/** A file of digital channels, of which only the header is kept. It can be read any number of times. */
public abstract class Recording {
    static final int MAX_CHANNELS = Long.SIZE;

    /** Takes the levels, a bit for each channel: first those at the start, then each time that they differ. */
    public interface Changes {
        void at(long tick, long levels);
    }

    final Path file;

    Recording(Path file) {
        this.file = file;
    }

    /** Tells the format by the file's first bytes, whatever its name. */
    public static Recording of(Path file) {
        if (!Files.isRegularFile(file)) {
            throw refusal(
                    file,
                    Files.exists(file) ? "it is not a plain file" : "there is no such file",
                    "Give the path of a saved recording.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (new String(in.readNBytes(2), StandardCharsets.ISO_8859_1).equals("PK")) {
                return new SigrokSession(file);
            }
            String first;
            try (Text text = new Text(file, fraction -> {})) {
                first = text.beginning().toLowerCase(Locale.ROOT);
            }
            // sigrok-cli puts a line of its own before a VCD that it converts from another.
            if (first.startsWith("$") || first.startsWith("meta ")) {
                return new ValueChangeDump(file);
            }
            if (first.startsWith("time") || first.startsWith("\"time")) {
                return new SaleaeCsv(file);
            }
            throw foreign(file, first.isEmpty() ? "it is empty" : "it is not a recording of a known kind");
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    public abstract List<String> channels();

    /** Returns the length of the unit in which {@link Changes} are timed. */
    public abstract double tickNanos();

    /** Returns the time between samples if the file states it; 0 for a waveform that was computed, not sampled. */
    public abstract OptionalDouble stepNanos();

    /** Streams the changes, and returns the tick at which the recording ends. */
    public final long read(Changes changes, DoubleConsumer progress) {
        try {
            return stream(changes, progress);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    abstract long stream(Changes changes, DoubleConsumer progress) throws IOException;

    /** Returns the error for a file that is sound, but cannot be used. */
    public final ConfigurationException refusal(String problem, String cure) {
        return refusal(file, problem, cure);
    }

    final List<String> checked(List<String> channels) {
        if (channels.isEmpty()) {
            throw refusal("it has no digital channel", "Record the data line on a digital channel.");
        }
        if (channels.size() > MAX_CHANNELS) {
            throw tooManyChannels();
        }
        return channels.stream().map(Recording::printable).toList();
    }

    final ConfigurationException tooManyChannels() {
        return refusal("it has over " + MAX_CHANNELS + " channels", "Export only the strip's.");
    }

    /** A file's text ends up in messages, where it must not steer a terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    static String quoted(CharSequence text) {
        return "'" + printable(text.length() > 40 ? text.subSequence(0, 40) + "..." : text.toString()) + "'";
    }

    static ConfigurationException broken(Path file, String problem) {
        return refusal(file, problem, "Save or export the recording again.");
    }

    static ConfigurationException foreign(Path file, String problem) {
        return refusal(
                file,
                problem,
                "Give a sigrok session (.sr), a VCD, or Saleae Logic's export of raw digital data as CSV.");
    }

    private static ConfigurationException unreadable(Path file, IOException failure) {
        ConfigurationException refusal = failure instanceof AccessDeniedException
                ? refusal(file, "this user may not read it", "Change its permissions.")
                : broken(file, "it is damaged or cut short (" + printable(String.valueOf(failure.getMessage())) + ")");
        refusal.addSuppressed(failure);
        return refusal;
    }

    private static ConfigurationException refusal(Path file, String problem, String cure) {
        return new ConfigurationException(
                ConfigurationException.Reason.BAD_OPTION, "Cannot decode " + file + ": " + problem + ".", cure);
    }
}
