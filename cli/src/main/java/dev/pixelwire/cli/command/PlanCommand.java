package dev.pixelwire.cli.command;

import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Figures;
import dev.pixelwire.cli.output.PulseChart;
import dev.pixelwire.cli.output.PulseTable;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.transport.ColourPort;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what each output would be sent. */
@Command(
        name = "plan",
        description = "Show each output's waveform or packets, with margins, frame rate and current. Opens no device.",
        footer = "%nExample: pixelwire plan --chip pi13 --length 30 --to \"spi:0.0?core-hz=400000000\"")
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
        Installation installation = options.builder(plugins.get()).build();
        int count = installation.outputs().size();
        for (int i = 0; i < count; i++) {
            terminal.print(Figures.heading(installation, i));
            terminal.print("");
            describe(installation.outputs().get(i));
            if (count > 1) {
                terminal.print("");
            }
        }
        if (count > 1) {
            terminal.print(Figures.heading(installation));
            terminal.print("");
            field("Frame rate", Figures.frameRate(installation));
            field("Current", Figures.current(installation));
        }
        installation.warnings().forEach(warning -> field("Warning", warning));
    }

    private void describe(Installation.Output output) {
        Plan plan = output.plan();
        if (plan.port() instanceof ColourPort port) {
            field("Colours", Figures.letters(plan.channelOrder()) + "; the far end makes the waveform");
            port.packing(plan).ifPresent(packing -> field("Packets", packing));
            field("Frame", plan.frameBytes() + " bytes");
        } else {
            if (plan.pulses().isEmpty()) {
                field("Clock", plan.rate() + ", SPI mode 0");
            } else {
                pulses(plan);
            }
            if (plan.byteStretchNanos() > 0) {
                field(
                        "Stretch",
                        String.format(
                                Locale.ROOT,
                                "the last sample of each byte lasts up to %.1f ns longer",
                                plan.byteStretchNanos()));
            }
            double millis = plan.frameTime().toNanos() / 1e6;
            field("Frame", String.format(Locale.ROOT, "%d bytes, %.3f ms", plan.frameBytes(), millis));
        }
        field("Frame rate", Figures.frameRate(plan.maxFrameRate()));
        plan.refreshWithin()
                .ifPresent(
                        time -> field("Refresh", "a frame is repeated, or dropped after " + time.toMillis() + " ms"));
        field("Current", Figures.current(output));
        plan.warnings().forEach(warning -> field("Warning", warning));
    }

    private void pulses(Plan plan) {
        PulseChart.lines(plan).forEach(terminal::verbatim);
        terminal.print("");
        PulseTable.lines(plan).forEach(terminal::verbatim);
        terminal.print("");
        field(
                "Sample rate",
                plan.rate() + ", " + plan.samplesPerBit() + " samples a bit"
                        + (plan.chip().signal().idlesHigh() ? ", on an inverted line" : ""));
        if (plan.hasInverter()) {
            field("Inverter", "the chart shows the port's pin; the chip gets it the other way up");
        }
        field("Timing", PulseTable.verdict(plan));
        field("Gap-safe", plan.isGapSafe() ? "yes" : "no: if the transport pauses between bytes, try timing=gap-safe");
    }

    private void field(String name, String value) {
        terminal.row(name, 12, value);
    }
}
