package dev.pixelwire.sim.internal.window;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address option {@code window}: a grid of this size, or with a size of 0 a wrapped strip. */
public record WindowOption(int width, int height) {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})[xX]([1-9]\\d{0,5})");

    public static Optional<WindowOption> parse(String value) {
        if (value.equals("true") || value.equals("false")) {
            return value.equals("true") ? Optional.of(new WindowOption(0, 0)) : Optional.empty();
        }
        Matcher size = SIZE.matcher(value);
        if (!size.matches() || Long.parseLong(size.group(1)) * Long.parseLong(size.group(2)) > Strip.MAX_LENGTH) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "Address option window cannot be '" + value + "'.",
                    "Give true, false, or a grid such as 32x16, of up to " + Strip.MAX_LENGTH + " pixels.");
        }
        return Optional.of(new WindowOption(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))));
    }

    /** Opens the window, and returns what to run when the strip closes. Until then, closing the window ends Java. */
    public Runnable open(Plan plan, VirtualChain chain, WireTime wire) {
        int length = plan.length() - plan.skipped();
        Scene scene = new Scene(
                List.of(new ChainSpan(chain, plan.skipped(), 0, length)), layout(length), plan.maxFrameRate());
        LedWindow window = LedWindow.open(scene, List.of(wire));
        AtomicBoolean inUse = new AtomicBoolean(true);
        window.onDismissed(() -> {
            if (inUse.get()) {
                System.exit(0);
            }
        });
        return () -> {
            inUse.set(false);
            // LEDs that were left lit stay in sight, as real ones do.
            if (Arrays.stream(scene.colours()).allMatch(colour -> colour == 0 || colour == Glow.NO_LED)) {
                window.close();
            }
        };
    }

    private Layout layout(int length) {
        if (width == 0) {
            return Layout.inRows(length, 1, length);
        }
        if (width * height < length) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "A window of " + width + "x" + height + " cannot show " + length + " pixels.",
                    "Give a larger grid, or window=true.");
        }
        return Layout.inRows(width, height, length);
    }
}
