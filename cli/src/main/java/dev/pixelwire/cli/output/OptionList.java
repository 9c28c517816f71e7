package dev.pixelwire.cli.output;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The options of many parts, each meaning once, with the parts that take it. */
public final class OptionList {
    private static final int MOST_MEANINGS = 3;
    private static final int NAME_WIDTH = 13;

    private OptionList() {}

    public static void print(Terminal terminal, List<ChipProfile> chips) {
        Map<String, Map<String, List<String>>> partsByNameAndMeaning = new TreeMap<>();
        for (ChipProfile chip : chips) {
            for (ChipOption<?> option : chip.options()) {
                partsByNameAndMeaning
                        .computeIfAbsent(option.name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(option.description(), meaning -> new ArrayList<>())
                        .add(
                                chip.aliases().isEmpty()
                                        ? chip.partNumber()
                                        : chip.aliases().get(0));
            }
        }
        if (!partsByNameAndMeaning.isEmpty()) {
            terminal.print("");
            terminal.print("Options, for --chip-option NAME=VALUE");
        }
        partsByNameAndMeaning.forEach((name, meanings) -> {
            if (meanings.size() > MOST_MEANINGS) {
                int count = meanings.values().stream().mapToInt(List::size).sum();
                terminal.row("  " + name, NAME_WIDTH, count + " parts, which differ in its meaning or default");
            } else {
                meanings.forEach((meaning, parts) ->
                        terminal.row("  " + name, NAME_WIDTH, String.join(", ", parts) + ": " + meaning));
            }
        });
    }
}
