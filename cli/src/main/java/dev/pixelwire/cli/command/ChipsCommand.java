package dev.pixelwire.cli.command;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plugins;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.cli.output.ChipSheet;
import dev.pixelwire.cli.output.Figures;
import dev.pixelwire.cli.output.OptionList;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.internal.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the parts, or describes one. */
@Command(
        name = "chips",
        description = "List the parts by vendor, or those that match a word, or show one part in full.",
        footer = "%nExamples: pixelwire chips rgbw; pixelwire chips ws2812b")
public final class ChipsCommand implements Runnable {
    private static final String NO_VENDOR = "Others";
    private static final int COLUMNS_WIDTH = 41;

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Parameters(
            arity = "0..1",
            paramLabel = "WORD|PART",
            description = "A part's name, or a word from names, vendors or descriptions.")
    private @Nullable String word;

    public ChipsCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        Plugins found = plugins.get();
        if (word == null) {
            list(found.chips());
        } else {
            find(found, word);
        }
    }

    private void find(Plugins found, String wanted) {
        List<ChipProfile> matches =
                found.chips().stream().filter(chip -> mentions(chip, wanted)).toList();
        if (found.chips().stream().anyMatch(chip -> chip.isNamed(wanted))) {
            ChipProfile named = found.chip(wanted);
            ChipSheet.print(terminal, named);
            String others = matches.stream()
                    .filter(chip -> !chip.equals(named))
                    .map(ChipProfile::partNumber)
                    .collect(Collectors.joining(", "));
            if (!others.isEmpty()) {
                terminal.print("");
                terminal.row("See also", ChipSheet.LABEL_WIDTH, others);
            }
        } else if (matches.isEmpty()) {
            List<String> names =
                    found.chips().stream().map(ChipProfile::partNumber).toList();
            throw new IllegalArgumentException("No part matches '" + wanted + "'. " + Names.suggestion(wanted, names)
                    + "'pixelwire chips' lists them all.");
        } else {
            list(matches);
        }
    }

    private static boolean mentions(ChipProfile chip, String wanted) {
        String order = Figures.letters(chip.format().channels());
        String text = String.join(
                " ",
                chip.partNumber(),
                String.join(" ", chip.aliases()),
                chip.vendor(),
                chip.description(),
                order,
                order.contains("W") ? "RGBW" : "");
        return text.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT));
    }

    private void list(List<ChipProfile> chips) {
        Comparator<String> order =
                Comparator.<String, Boolean>comparing(NO_VENDOR::equals).thenComparing(String.CASE_INSENSITIVE_ORDER);
        Map<String, List<ChipProfile>> byVendor = chips.stream()
                .collect(Collectors.groupingBy(
                        chip -> chip.vendor().isEmpty() ? NO_VENDOR : chip.vendor(),
                        () -> new TreeMap<>(order),
                        Collectors.toList()));
        row("Part", "Alias", "Wires", "Order", "Description");
        byVendor.forEach((vendor, parts) -> {
            terminal.print("");
            terminal.print("[" + vendor + "]");
            for (ChipProfile chip : parts) {
                row(
                        chip.partNumber(),
                        chip.aliases().stream()
                                .filter(alias -> !alias.equalsIgnoreCase(chip.partNumber()))
                                .collect(Collectors.joining(",")),
                        chip.signal() instanceof SingleWire ? "1" : "2",
                        Figures.letters(chip.format().channels()),
                        chip.description());
            }
        });
        OptionList.print(terminal, chips);
        terminal.print("");
        terminal.print("'pixelwire chips PART' shows one in full.");
    }

    private void row(String part, String alias, String wires, String order, String description) {
        terminal.row(String.format("%-21s %-7s %-5s %s", part, alias, wires, order), COLUMNS_WIDTH, description);
    }
}
