package dev.pixelwire.cli.command;

import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.PulseChart;
import dev.pixelwire.cli.output.Terminal;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows the waveform that would be sent. */
@Command(
        name = "plan",
        description = "Show the waveform for a strip, with margins, frame rate and current. Opens no device.",
        footer = "%nExample: pixelwire plan --chip pi13 --length 30 --to 'spi:0.0?core-hz=400000000'")
public final class PlanCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    public PlanCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        Plan plan = options.builder(plugins.get()).plan(options.address());
        terminal.print(plan.length() + " x " + plan.chip() + " on " + options.address());
        terminal.print("");
        if (plan.pulses().isEmpty()) {
            field("Clock", plan.rate() + ", SPI mode 0");
        } else {
            PulseChart.lines(plan).forEach(terminal::verbatim);
            terminal.print("");
            terminal.printf("%-7s %8s %13s   %-20s %s", "Pulse", "Samples", "Length", "Window", "Margin");
            for (Plan.Pulse pulse : plan.pulses()) {
                terminal.printf(
                        "%-7s %8d %10.1f ns   %-20s %.1f ns%s",
                        pulse.kind(),
                        pulse.samples(),
                        pulse.nanos(),
                        pulse.window(),
                        pulse.marginNanos(),
                        pulse.marginNanos() < 0 ? " (runs over)" : "");
            }
            terminal.print("");
            field(
                    "Sample rate",
                    plan.rate() + ", " + plan.samplesPerBit() + " samples a bit"
                            + (plan.chip().signal().idlesHigh() ? ", on an inverted line" : ""));
            field(
                    "Timing",
                    plan.isWithinWindows()
                            ? "every pulse is inside its window"
                            : "lows run over their windows, as timing=gap-safe allows");
            field(
                    "Gap-safe",
                    plan.isGapSafe() ? "yes" : "no: if the transport pauses between bytes, try timing=gap-safe");
        }
        field(
                "Frame",
                String.format(
                        Locale.ROOT,
                        "%d bytes, %.3f ms",
                        plan.frameBytes(),
                        plan.frameTime().toNanos() / 1e6));
        field("Frame rate", String.format(Locale.ROOT, "up to %.1f a second", plan.maxFrameRate()));
        field("Current", current(plan, options));
        plan.warnings().forEach(warning -> field("Warning", warning));
    }

    public static String current(Plan plan, StripOptions options) {
        double idle = plan.length() * plan.chip().currents().idleMilliamps();
        return String.format(
                        Locale.ROOT,
                        "%.0f mA worst case, %.0f mA dark",
                        Math.ceil(plan.worstCaseMilliamps() - 1e-6),
                        idle)
                + (options.maxMilliamps() < plan.worstCaseMilliamps()
                        ? String.format(Locale.ROOT, ", limited to %.0f mA", options.maxMilliamps())
                        : "");
    }

    private void field(String name, String value) {
        terminal.printf("%-12s %s", name, value);
    }
}
