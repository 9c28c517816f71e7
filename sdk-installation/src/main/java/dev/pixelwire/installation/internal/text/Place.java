package dev.pixelwire.installation.internal.text;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.DeviceException;
import dev.pixelwire.PixelwireException;
import dev.pixelwire.internal.Printable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where something was written, for messages.
 *
 * @param file null on the command line
 * @param line 0 for the file as a whole
 * @param doubt how the line may have been misread, which a mistake on it tells too; or empty
 */
public record Place(@Nullable Path file, int line, String doubt) {
    public static final Place COMMAND_LINE = new Place(null, 0);
    private static final int LONGEST_QUOTE = 80;

    public Place(@Nullable Path file, int line) {
        this(file, line, "");
    }

    public boolean isFlag() {
        return file == null;
    }

    /** Returns the text with this place before it. */
    public String says(String text) {
        return file == null ? text : file + (line > 0 ? ", line " + line : "") + ": " + text;
    }

    public ConfigurationException mistake(String problem, String cure) {
        return mistake(Reason.BAD_OPTION, problem, cure);
    }

    public ConfigurationException mistake(Reason reason, String problem, String cure) {
        return new ConfigurationException(reason, says(problem), withDoubt(cure));
    }

    /** Returns the same failure, as having happened here. */
    public PixelwireException locate(PixelwireException failure) {
        if (isFlag()) {
            return failure;
        }
        return failure instanceof DeviceException device
                ? new DeviceException(device.reason(), says(failure.problem()), withDoubt(failure.cure()), failure)
                : mistake(((ConfigurationException) failure).reason(), failure.problem(), failure.cure());
    }

    private String withDoubt(String cure) {
        return doubt.isEmpty() ? cure : cure + " " + doubt;
    }

    /** Quotes a file's text for a message. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + Printable.escaped(start) + "'";
    }
}
