package dev.pixelwire.cli;

import dev.pixelwire.Plugins;
import dev.pixelwire.cli.command.ChipsCommand;
import dev.pixelwire.cli.command.DecodeCommand;
import dev.pixelwire.cli.command.DemoCommand;
import dev.pixelwire.cli.command.DevicesCommand;
import dev.pixelwire.cli.command.DoctorCommand;
import dev.pixelwire.cli.command.EffectsCommand;
import dev.pixelwire.cli.command.PlanCommand;
import dev.pixelwire.cli.command.PlayCommand;
import dev.pixelwire.cli.command.ServeCommand;
import dev.pixelwire.cli.command.SetCommand;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.FailureHandler;
import dev.pixelwire.cli.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Puts the commands together, and runs the one that was called. */
@Command(
        name = "pixelwire",
        description = "Drives addressable LEDs over Raspberry Pi SPI, an FTDI cable, a network, or a simulator.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:the device or a file failed", "2:the call is wrong"})
public final class Main {
    private static final List<String> COMMANDS =
            List.of("demo", "chips", "effects", "devices", "doctor", "set", "plan", "decode", "play", "serve", "help");
    private static final int NARROWEST_HELP = 55;
    private static final int WIDEST_HELP = 100;

    @Option(
            names = "--plugins",
            paramLabel = "DIR|JAR",
            scope = CommandLine.ScopeType.INHERIT,
            order = 100,
            description = "Also load the chip and transport plugins in this jar, or in this directory's jars.")
    private List<Path> pluginPaths = new ArrayList<>();

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        prepareJava();
        System.exit(run(Terminal.system(), args));
    }

    public static void prepareJava() {
        System.setProperty("java.awt.headless", "true");
        // Picocli would load each of these types at every start, and no flag has one.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Java 17 would write a class for each annotation that picocli reads often.
        System.setProperty("sun.reflect.inflationThreshold", "1000");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Returns every command and flag, for making the manual page and shell completion. */
    public static CommandLine model() {
        return new Main(Terminal.system()).commandLine(COMMANDS);
    }

    /** Runs one command, and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        try {
            CommandLine line = new Main(terminal).commandLine(commandsNeeded(args));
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

    /** Building a command's model is much of the time of a short run, so only help and mistakes get them all. */
    static List<String> commandsNeeded(String... args) {
        int first = 0;
        while (first < args.length && args[first].startsWith("--plugins")) {
            first += args[first].equals("--plugins") ? 2 : 1;
        }
        return first < args.length && COMMANDS.contains(args[first]) && !args[first].equals("help")
                ? List.of(args[first])
                : COMMANDS;
    }

    private CommandLine commandLine(List<String> names) {
        String version =
                "pixelwire " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        CommandLine line = new CommandLine(this);
        line.getCommandSpec().version(version);
        for (String name : names) {
            CommandLine command = new CommandLine(command(name));
            command.getCommandSpec().version(version);
            line.addSubcommand(command);
        }
        FailureHandler failures = new FailureHandler(terminal);
        return line.setExpandAtFiles(false)
                .setUsageHelpWidth(
                        terminal.wrapsOut()
                                ? Math.max(NARROWEST_HELP, Math.min(WIDEST_HELP, terminal.columns()))
                                : WIDEST_HELP)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }

    private Object command(String name) {
        Supplier<Plugins> plugins = () -> {
            Plugins found = plugins();
            found.problems().forEach(terminal::warn);
            return found;
        };
        return switch (name) {
            case "demo" -> new DemoCommand(terminal, plugins);
            case "chips" -> new ChipsCommand(terminal, plugins);
            case "effects" -> new EffectsCommand(terminal);
            case "devices" -> new DevicesCommand(terminal, plugins);
            case "doctor" -> new DoctorCommand(terminal, this::plugins);
            case "set" -> new SetCommand(terminal, plugins);
            case "plan" -> new PlanCommand(terminal, plugins);
            case "decode" -> new DecodeCommand(terminal, plugins);
            case "play" -> new PlayCommand(terminal, plugins);
            case "serve" -> new ServeCommand(terminal, plugins);
            default -> new CommandLine.HelpCommand();
        };
    }

    private Plugins plugins() {
        Plugins plugins = Plugins.load();
        for (Path path : pluginPaths) {
            plugins = plugins.withJars(path);
        }
        return plugins;
    }
}
