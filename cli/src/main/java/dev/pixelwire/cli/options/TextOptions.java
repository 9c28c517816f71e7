package dev.pixelwire.cli.options;

import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Font;
import dev.pixelwire.graphics.Text;
import dev.pixelwire.graphics.picture.Media;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code play} that put text on the matrix. */
public final class TextOptions {
    private static final String USUAL_CLOCK = "HH:mm";
    private static final String TIME_PATTERN = "[yuMdEaHhmsS :.,/-]+";
    private static final String FILE_NAME = ".*([/\\\\]|\\.\\w).*";

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            description = "Text to show, alone or over an effect or picture. It scrolls if it is too wide.")
    private @Nullable String text;

    @Option(
            names = "--clock",
            paramLabel = "PATTERN",
            arity = "0..1",
            preprocessor = OnlyAfterEquals.class,
            description = "The time as text: " + USUAL_CLOCK + ", or a pattern such as --clock=\"EEE HH:mm:ss\".")
    private @Nullable String clock;

    @Option(names = "--font", paramLabel = "FILE", description = "A BDF font, or standard (5x7) or small (3x5).")
    private @Nullable String font;

    @Option(
            names = {"--text-colour", "--text-color"},
            paramLabel = "COLOUR",
            description = "The text's colour; white by default.")
    private @Nullable String colour;

    /** Keeps {@code --clock plasma} from taking the effect for its pattern. */
    static final class OnlyAfterEquals implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // Picocli's choice.
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (" ".equals(info.get("separator"))) {
                args.push(USUAL_CLOCK);
            }
            return false;
        }
    }

    public boolean isGiven() {
        return text != null || clock != null;
    }

    public void check() {
        if (text != null && clock != null) {
            throw new IllegalArgumentException(
                    "Give either --text or --clock. A clock's pattern may hold words, in single quotes.");
        }
        if (!isGiven()) {
            Flags.refuse("--font", font, "--text and --clock");
            Flags.refuse("--text-colour", colour, "--text and --clock");
        }
    }

    /** Returns the cure, if this argument looks like a piece of the text or the clock's pattern that came loose. */
    public Optional<String> cureIfSplitOff(String argument) {
        if (clock != null && argument.matches(TIME_PATTERN)) {
            return Optional.of("A clock's pattern follows an equals sign, in quotes: --clock=\"EEE HH:mm\".");
        }
        if (text != null && !argument.matches(FILE_NAME)) {
            return Optional.of("A text of several words needs quotes: --text \"Hello world\".");
        }
        return Optional.empty();
    }

    public void warnIfIllegible(int rows, Terminal terminal) {
        if (isGiven() && font == null && rows < Font.SMALL.height()) {
            terminal.warn("Text needs " + Font.SMALL.height() + " rows, and this layout has " + rows
                    + ". If the LEDs form a grid, give its size with --matrix WxH.");
        }
    }

    public void refuse() {
        Flags.refuse("--text", text, "effects and pictures, or stands alone");
        Flags.refuse("--clock", clock, "effects and pictures, or stands alone");
    }

    /** Returns the background with the text over it, if there is any. */
    public Effect over(Effect background, Terminal terminal) {
        Text words = text != null ? Text.of(text) : clock != null ? Text.clock(clock) : null;
        if (words == null) {
            return background;
        }
        words = font == null ? words : words.withFont(font(font));
        return background.under(colour == null ? words : words.withColour(Flags.colour(colour, terminal)));
    }

    private static Font font(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "standard" -> Font.STANDARD;
            case "small" -> Font.SMALL;
            default -> fontFile(name);
        };
    }

    private static Font fontFile(String name) {
        Path file = Media.path(name);
        if (!name.matches(FILE_NAME) && !Files.exists(file)) {
            throw new IllegalArgumentException(
                    "--font cannot be '" + name + "'. Give standard, small or the path of a BDF file.");
        }
        return Font.read(file);
    }
}
