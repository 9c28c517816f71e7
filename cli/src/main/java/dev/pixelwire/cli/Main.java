package dev.pixelwire.cli;

import dev.pixelwire.Plugins;
import dev.pixelwire.cli.command.ChipsCommand;
import dev.pixelwire.cli.command.DemoCommand;
import dev.pixelwire.cli.command.DevicesCommand;
import dev.pixelwire.cli.command.DoctorCommand;
import dev.pixelwire.cli.command.PlanCommand;
import dev.pixelwire.cli.command.PlayCommand;
import dev.pixelwire.cli.command.SetCommand;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Puts the commands together, and turns failures into messages and exit codes. */
@Command(
        name = "pixelwire",
        description = "Drives addressable LEDs over Raspberry Pi SPI, an FTDI cable, or a simulator.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:the device or a file failed", "2:the call is wrong"})
public final class Main {
    /** Held here because the logging system keeps only a weak reference. */
    private static final Logger SDK_LOG = Logger.getLogger("dev.pixelwire");

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            order = 100,
            description = "Also load the chip and transport plugins in this directory's jars.")
    private List<Path> pluginDirectories = new ArrayList<>();

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        // The commands print the SDK's warnings themselves, in their own form.
        SDK_LOG.setLevel(Level.OFF);
        Main main = new Main();
        Supplier<Plugins> plugins = () -> {
            Plugins found = main.plugins();
            found.problems().forEach(terminal::warn);
            return found;
        };
        CommandLine line = new CommandLine(main)
                .addSubcommand(new DemoCommand(terminal, plugins))
                .addSubcommand(new ChipsCommand(terminal, plugins))
                .addSubcommand(new DevicesCommand(terminal, plugins))
                .addSubcommand(new DoctorCommand(terminal, main::plugins))
                .addSubcommand(new SetCommand(terminal, plugins))
                .addSubcommand(new PlanCommand(terminal, plugins))
                .addSubcommand(new PlayCommand(terminal, plugins))
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((failure, arguments) -> wrongCall(terminal, failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> Exit.failed(terminal, failure));
        String version =
                "pixelwire " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            if (args.length == 0) {
                line.usage(terminal.err());
                return Exit.WRONG_CALL;
            }
            return line.execute(args);
        } catch (LinkageError | OutOfMemoryError failure) {
            return Exit.failed(terminal, failure);
        } finally {
            terminal.out().flush();
        }
    }

    private Plugins plugins() {
        Plugins plugins = Plugins.load();
        for (Path directory : pluginDirectories) {
            plugins = plugins.withJars(directory);
        }
        return plugins;
    }

    private static int wrongCall(Terminal terminal, CommandLine.ParameterException failure) {
        terminal.error(String.valueOf(failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_CALL;
    }
}
