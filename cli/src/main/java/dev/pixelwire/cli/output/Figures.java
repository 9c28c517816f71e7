package dev.pixelwire.cli.output;

import dev.pixelwire.Channel;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.internal.ChannelOrder;
import java.util.List;
import java.util.Locale;

/** The phrases that several commands share. */
public final class Figures {
    private Figures() {}

    /** Names an output, with its number if there are several. */
    public static String heading(Installation installation, int index) {
        Installation.Output output = installation.outputs().get(index);
        int count = installation.outputs().size();
        int skipped = output.plan().skipped();
        return (count > 1 ? "Output " + (index + 1) + " of " + count + ": " : "")
                + (output.plan().length() - skipped) + " x " + output.plan().chip() + " on " + output.address()
                + (skipped > 0 ? ", after " + skipped + " skipped" : "");
    }

    public static String heading(Installation installation) {
        return "Whole installation: " + installation.length() + " pixels on "
                + installation.outputs().size() + " outputs"
                + (installation.isMatrix() ? ", as " + installation.width() + "x" + installation.height() : "");
    }

    public static String letters(List<Channel> order) {
        return ChannelOrder.format(order);
    }

    public static String frameRate(double most) {
        return Double.isInfinite(most)
                ? "whatever the far end and the way to it can take"
                : String.format(Locale.ROOT, "up to %.1f a second", most);
    }

    /** Outputs that take colours have no rate that we know of. */
    public static String frameRate(Installation installation) {
        boolean someUnknown =
                installation.outputs().stream().anyMatch(output -> output.plan().isColour());
        return frameRate(installation.maxFrameRate())
                + (Double.isInfinite(installation.maxFrameRate())
                        ? ""
                        : someUnknown ? ", the slowest wire's, if the far ends keep up" : ", the slowest output's");
    }

    public static String current(Installation.Output output) {
        return current(output.plan().worstCaseMilliamps(), output.plan().idleMilliamps(), output.maxMilliamps());
    }

    public static String current(Installation installation) {
        return current(installation.worstCaseMilliamps(), installation.idleMilliamps(), installation.maxMilliamps());
    }

    private static String current(double worst, double idle, double limit) {
        return String.format(Locale.ROOT, "%.0f mA worst case, %.0f mA dark", Math.ceil(worst - 1e-6), idle)
                + (limit < worst ? String.format(Locale.ROOT, ", limited to %.0f mA", limit) : "");
    }
}
