package dev.pixelwire.cli.command;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.output.Wiring;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.TransportPlugin;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reports on the set-up. Only the strip asked about decides the exit code: nobody needs every transport. */
@Command(
        name = "doctor",
        description =
                "Check Java, drivers, cables and the board, and say what to do next. With --chip, --length and --to,"
                        + " also try that device and give the wiring and supply.",
        footer = "%nExample: pixelwire doctor --chip pi556 --length 60 --to spi:0.0")
public final class DoctorCommand implements Callable<Integer> {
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
        Optional<StripBuilder> strip = options.isGiven() ? Optional.of(options.builder(found)) : Optional.empty();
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
        return examine(strip.get().plan(options.address()));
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

    private int examine(Plan plan) {
        terminal.print(plan.length() + " x " + plan.chip() + " on " + options.address());
        print(Finding.ok(
                "Plan",
                String.format(
                        Locale.ROOT,
                        "%s, %d bytes a frame, up to %.1f frames a second",
                        plan.rate(),
                        plan.frameBytes(),
                        plan.maxFrameRate())));
        plan.warnings().forEach(warning -> print(Finding.warning("Plan", warning, "It opens all the same.")));
        List<Finding> probed;
        try {
            probed = plan.port().probe(plan);
        } catch (DeviceException failure) {
            probed = List.of(Finding.problem("Device", failure.problem(), failure.cure()));
        }
        probed.forEach(this::print);
        terminal.print("");
        terminal.print("Wiring");
        Wiring.lines(plan).forEach(line -> terminal.print("  - " + line));
        terminal.print("Supply");
        terminal.print("  - " + PlanCommand.current(plan, options)
                + ". Use a supply that gives this, or set --max-milliamps.");
        terminal.print("");
        boolean works = probed.stream().noneMatch(finding -> finding.level() == Finding.Level.PROBLEM);
        terminal.print(
                works
                        ? "Next: pixelwire play --chip " + plan.chip() + " --length " + plan.length() + " --to '"
                                + options.address() + "' test"
                        : "Next: cure the problem with the device, and run this again.");
        return works ? 0 : Exit.FAILED;
    }

    private void print(Finding finding) {
        terminal.printf(
                "  %-8s %-14s %s",
                finding.level().name().toLowerCase(Locale.ROOT), finding.subject(), finding.detail());
        finding.nextStep().ifPresent(step -> terminal.printf("  %-23s -> %s", "", step));
    }
}
