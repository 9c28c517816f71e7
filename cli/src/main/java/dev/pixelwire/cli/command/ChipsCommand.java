package dev.pixelwire.cli.command;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plugins;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.cli.output.Terminal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** Lists the parts. */
@Command(name = "chips", description = "List the parts, with their aliases and options.")
public final class ChipsCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    public ChipsCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        List<ChipProfile> chips = plugins.get().chips();
        row("Part", "Alias", "Wires", "Order", "Description");
        for (ChipProfile chip : chips) {
            row(
                    chip.partNumber(),
                    String.join(",", chip.aliases()),
                    chip.signal() instanceof SingleWire ? "1" : "2",
                    order(chip),
                    chip.description());
            chip.options().forEach(option -> terminal.printf("    %-11s %s", option.name(), option.description()));
        }
    }

    private void row(String part, String alias, String wires, String order, String description) {
        terminal.printf("%-22s %-8s %-5s %-5s %s", part, alias, wires, order, description);
    }

    public static String order(ChipProfile chip) {
        return chip.format().channels().stream()
                .map(channel -> channel.name().substring(0, 1))
                .collect(Collectors.joining());
    }
}
