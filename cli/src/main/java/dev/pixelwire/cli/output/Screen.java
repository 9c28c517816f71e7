package dev.pixelwire.cli.output;

import java.util.Map;
import java.util.Optional;

/** What the user's terminal can do, from the system's answers and the environment's. */
record Screen(boolean showsOut, boolean showsErr, boolean canDraw, boolean trueColour, int columns, int lines) {
    private static final Tty.Size USUAL = new Tty.Size(80, 24);

    static Screen of(Tty tty, Map<String, String> environment) {
        boolean showsOut;
        boolean showsErr;
        try {
            showsOut = tty.shows(Tty.OUT);
            showsErr = tty.shows(Tty.ERR);
        } catch (LinkageError noLibrary) {
            // Plain text is right anywhere.
            showsOut = false;
            showsErr = false;
        }
        boolean canDraw = showsOut
                && !"dumb".equals(environment.get("TERM"))
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && tty.enableEscapes();
        Tty.Size size = showsOut || showsErr ? measure(tty, showsOut ? Tty.OUT : Tty.ERR, environment) : USUAL;
        boolean trueColour = tty.hasTrueColour() || announcesTrueColour(environment);
        return new Screen(showsOut, showsErr, canDraw, trueColour, Math.max(2, size.columns()), size.lines());
    }

    /** A terminal without 24-bit colour garbles it, so it takes a sign. SSH passes on only TERM and LC_TERMINAL. */
    private static boolean announcesTrueColour(Map<String, String> environment) {
        String colours = environment.getOrDefault("COLORTERM", "");
        String name = environment.getOrDefault("TERM", "");
        return colours.equals("truecolor")
                || colours.equals("24bit")
                || environment.containsKey("WT_SESSION")
                || "iTerm2".equals(environment.get("LC_TERMINAL"))
                || name.endsWith("-direct")
                || name.endsWith("kitty")
                || name.endsWith("ghostty")
                || name.equals("alacritty");
    }

    /** The variables COLUMNS and LINES win; the system is asked only for want of them. */
    private static Tty.Size measure(Tty tty, int stream, Map<String, String> environment) {
        int columns = count(environment.getOrDefault("COLUMNS", ""));
        int lines = count(environment.getOrDefault("LINES", ""));
        Tty.Size real = columns > 0 && lines > 0 ? USUAL : ask(tty, stream).orElse(USUAL);
        return new Tty.Size(
                either(columns, either(real.columns(), USUAL.columns())),
                either(lines, either(real.lines(), USUAL.lines())));
    }

    private static Optional<Tty.Size> ask(Tty tty, int stream) {
        try {
            return tty.size(stream);
        } catch (LinkageError noLibrary) {
            return Optional.empty();
        }
    }

    private static int either(int count, int otherwise) {
        return count > 0 ? count : otherwise;
    }

    private static int count(String text) {
        try {
            int count = Integer.parseInt(text);
            return count < 10_000 ? count : 0;
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }
}
