package dev.pixelwire.cli.command;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Figures;
import dev.pixelwire.cli.output.PulseTable;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.server.ServeSettings;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.TransportPlugin;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reports on the set-up. Only the strip asked about decides the exit code: nobody needs every transport. */
@Command(
        name = "doctor",
        description = "Check Java, drivers, cables and the board, and say what to do next. With a strip or --config,"
                + " also try each output's device and give the wiring and supply.",
        footer = "%nExample: pixelwire doctor --chip pi556 --length 60 --to spi:0.0")
public final class DoctorCommand implements Callable<Integer> {
    private static final int FINDING_WIDTH = 25;
    private static final String SUPPLY_ADVICE = ". Use a supply that gives this, or set --max-milliamps.";

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    public DoctorCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        Plugins found = plugins.get();
        Optional<Installation.Builder> strip =
                options.isGiven() ? Optional.of(options.builder(found)) : Optional.empty();
        print(Finding.ok(
                "Java",
                Runtime.version() + ", " + System.getProperty("os.arch") + " on " + System.getProperty("os.name")));
        print(Finding.ok(
                "Plugins",
                found.chips().size() + " chips; transports "
                        + found.transports().stream()
                                .map(transport -> transport.scheme() + ":")
                                .collect(Collectors.joining(" "))));
        found.problems().forEach(problem -> print(Finding.warning("Plugins", problem, "The other plugins work.")));
        found.transports().forEach(this::diagnose);
        terminal.print("");
        if (strip.isEmpty()) {
            terminal.print("Only the transport that you use needs to be free of problems.");
            terminal.print(
                    "Next: pixelwire doctor --chip NAME --length N --to ADDRESS, for the wiring and the supply.");
            return 0;
        }
        Installation installation = strip.get().build();
        if (options.hasFile()) {
            // Refuses what serve would.
            ServeSettings.of(installation, Map.of());
        }
        return examine(installation);
    }

    private void diagnose(TransportPlugin transport) {
        List<Finding> findings;
        try {
            findings = transport.diagnose();
        } catch (RuntimeException | LinkageError failure) {
            findings = List.of(Finding.problem("Plugin", "Its check failed: " + failure, "Report this to its author."));
        }
        if (!findings.isEmpty()) {
            terminal.print("");
            terminal.print(transport.scheme() + ":");
            findings.forEach(this::print);
        }
    }

    private int examine(Installation installation) {
        installation
                .warnings()
                .forEach(warning -> print(Finding.warning("Installation", warning, "It opens all the same.")));
        int count = installation.outputs().size();
        int faulty = 0;
        for (int i = 0; i < count; i++) {
            terminal.print(Figures.heading(installation, i));
            faulty += works(installation.outputs().get(i), count == 1) ? 0 : 1;
            terminal.print("");
        }
        if (count > 1) {
            terminal.print(Figures.heading(installation));
            item("frame rate: " + Figures.frameRate(installation));
            item("supply: " + Figures.current(installation) + SUPPLY_ADVICE);
            terminal.print("");
        }
        if (faulty == 0) {
            terminal.verbatim("Next: pixelwire play " + options.asTyped() + " test");
            return 0;
        }
        terminal.print("Next: cure the problem with " + (count == 1 ? "the device" : faulty + " of the outputs")
                + ", and run this again.");
        return Exit.FAILED;
    }

    private boolean works(Installation.Output output, boolean isAlone) {
        Plan plan = output.plan();
        print(Finding.ok(
                "Plan",
                plan.isColour()
                        ? plan.frameBytes() + " bytes a frame, as " + Figures.letters(plan.channelOrder())
                                + " colours; the far end makes the waveform"
                        : String.format(
                                Locale.ROOT,
                                "%s, %d bytes a frame, up to %.1f frames a second%s",
                                plan.rate(),
                                plan.frameBytes(),
                                plan.maxFrameRate(),
                                plan.pulses().isEmpty() ? "" : "; " + PulseTable.verdict(plan))));
        plan.warnings().forEach(warning -> print(Finding.warning("Plan", warning, "It opens all the same.")));
        List<Finding> probed;
        try {
            probed = plan.port().probe(plan);
        } catch (DeviceException failure) {
            probed = List.of(Finding.problem("Device", failure.problem(), failure.cure()));
        }
        probed.forEach(this::print);
        terminal.print("");
        terminal.print(plan.isColour() ? "At the far end" : "Wiring");
        output.wiring().forEach(this::item);
        terminal.print("Supply");
        item(Figures.current(output) + (isAlone ? SUPPLY_ADVICE : ""));
        return probed.stream().noneMatch(finding -> finding.level() == Finding.Level.PROBLEM);
    }

    private void item(String text) {
        terminal.row("  -", 3, text);
    }

    private void print(Finding finding) {
        String level = finding.level().name().toLowerCase(Locale.ROOT);
        terminal.row(String.format("  %-8s %s", level, finding.subject()), FINDING_WIDTH, finding.detail());
        finding.nextStep().ifPresent(step -> terminal.row(" ".repeat(FINDING_WIDTH) + " ->", FINDING_WIDTH + 3, step));
    }
}
