package dev.pixelwire.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.pixelwire.Plugins;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.picture.Fit;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Fills in the bash completion. Picocli's own generator offers either names or files for a value, where {@code play}
 * takes both, and files only for the type {@code Path}.
 */
final class Completion {
    private static final Set<String> FILE_LABELS = Set.of("FILE", "DIR", "JAR");

    private final CommandSpec root;
    private final List<String> chips = Plugins.load().chips().stream()
            .flatMap(chip -> Stream.concat(Stream.of(chip.partNumber()), chip.aliases().stream()))
            .toList();
    private final List<String> flagCases = new ArrayList<>();
    private final List<String> valueCases = new ArrayList<>();

    private Completion(CommandSpec root) {
        this.root = root;
    }

    static String of(CommandSpec root) throws IOException {
        Completion completion = new Completion(root);
        completion.add("", root);
        completion.addValues("", "", completion.commands(), false);
        root.subcommands().forEach((name, command) -> completion.add(name, command.getCommandSpec()));
        try (InputStream template = requireNonNull(Completion.class.getResourceAsStream("completion.bash"))) {
            return new String(template.readAllBytes(), UTF_8)
                    .replace("\r\n", "\n")
                    .replace("@COMMANDS@", String.join(" | ", root.subcommands().keySet()))
                    .replace("@FLAGS@", String.join("\n", completion.flagCases))
                    .replace("@VALUES@", String.join("\n", completion.valueCases));
        }
    }

    private void add(String name, CommandSpec command) {
        List<OptionSpec> options =
                command.options().stream().filter(option -> !option.hidden()).toList();
        flagCases.add("        '" + name + "') flags=" + quoted(names(options.stream())) + " valued="
                + quoted(names(options.stream().filter(option -> option.arity().min() > 0))) + " ;;");
        for (OptionSpec option : options) {
            for (String flag : option.names()) {
                addValues(name, flag, Stream.concat(ofFlag(flag), ofLabel(option)), takesFiles(option));
            }
        }
        List<? extends ArgSpec> operands = command.positionalParameters();
        addValues(
                name,
                "",
                Stream.concat(
                        name.equals("play") ? Stream.of("test") : Stream.empty(),
                        operands.stream().flatMap(this::ofLabel)),
                operands.stream().anyMatch(Completion::takesFiles));
    }

    private void addValues(String command, String flag, Stream<String> words, boolean files) {
        List<String> offered = words.toList();
        if (files || !offered.isEmpty()) {
            valueCases.add("        '" + command + " " + flag + "') words=" + quoted(offered.stream())
                    + (files ? " files=yes" : "") + " ;;");
        }
    }

    private Stream<String> ofFlag(String flag) {
        return switch (flag) {
            case "--chip" -> chips.stream();
            case "--palette" -> Palette.names().stream();
            case "--fit" -> Stream.of(Fit.values()).map(Fit::name);
            case "--font" -> Stream.of("standard", "small");
            case "--start" -> Stream.of("top-left", "top-right", "bottom-left", "bottom-right");
            default -> Stream.empty();
        };
    }

    /** A label such as {@code dark|hold|EFFECT} names kinds of value in capitals, and values themselves without. */
    private Stream<String> ofLabel(ArgSpec argument) {
        return kinds(argument).flatMap(kind -> switch (kind) {
            case "EFFECT" -> Effects.names().stream();
            case "PART" -> chips.stream();
            case "COMMAND" -> commands();
            default -> Stream.of(kind).filter(word -> word.matches("[a-z0-9]+"));
        });
    }

    private Stream<String> commands() {
        return root.subcommands().keySet().stream();
    }

    private static boolean takesFiles(ArgSpec argument) {
        return kinds(argument).anyMatch(FILE_LABELS::contains);
    }

    private static Stream<String> kinds(ArgSpec argument) {
        return Stream.of(argument.paramLabel().split("\\|", -1));
    }

    private static Stream<String> names(Stream<OptionSpec> options) {
        return options.flatMap(option -> Stream.of(option.names())).filter(name -> name.startsWith("--"));
    }

    private static String quoted(Stream<String> words) {
        return words.map(word -> word.toLowerCase(Locale.ROOT).replace("'", "'\\''"))
                .distinct()
                .collect(joining(" ", "'", "'"));
    }
}
