package dev.pixelwire.cli.options;

import dev.pixelwire.Pixel;
import dev.pixelwire.cli.output.Terminal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rules that hold for many flags. */
public final class Flags {
    private Flags() {}

    /** Reads a colour, with a warning if it may not mean what was meant. */
    public static Pixel colour(String text, Terminal terminal) {
        Pixel colour = Pixel.parse(text);
        Optional<String> doubt = Pixel.parseWarning(text);
        if (doubt.isPresent()) {
            terminal.warn(doubt.get());
        }
        return colour;
    }

    /** Refuses a flag that was given where it would do nothing. */
    static void refuse(String flag, @Nullable Object value, String appliesTo) {
        if (value != null) {
            throw new IllegalArgumentException(flag + " applies only to " + appliesTo + ". Leave it out.");
        }
    }
}
