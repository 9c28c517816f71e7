package dev.pixelwire.packaging;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One manual page for all commands, in roff. Picocli's own generator gives AsciiDoc, a page for each command, and would
 * bring a Ruby runtime into the build.
 */
final class ManualPage {
    private final StringBuilder roff = new StringBuilder();

    private ManualPage() {}

    static String of(CommandSpec root, String version, LocalDate date) {
        ManualPage page = new ManualPage();
        page.request(".TH PIXELWIRE 1 " + date + " \"Pixelwire " + version + "\" \"User Commands\"");
        page.request(".nh\n.ad l");
        page.request(".SH NAME\npixelwire \\- drive addressable LEDs");
        page.request(".SH SYNOPSIS\n.B pixelwire\n.I COMMAND\n.RI [ OPTION ]...");
        page.request(".SH DESCRIPTION");
        page.text(root.usageMessage().description());
        page.commands(root);
        page.request(".SH EXIT STATUS");
        root.usageMessage().exitCodeList().forEach(page::entry);
        page.surroundings();
        return page.roff.toString();
    }

    private void commands(CommandSpec root) {
        List<CommandSpec> commands = root.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
        // The flags that describe a strip are told once, not for each of the commands that take them.
        List<CommandSpec> withStrip = commands.stream()
                .filter(command -> command.findOption("--chip") != null)
                .toList();
        List<OptionSpec> shared = ownOptions(withStrip.get(0), root).stream()
                .filter(option -> withStrip.stream().allMatch(command -> has(command.options(), option)))
                .toList();

        request(".SH COMMANDS");
        for (CommandSpec command : commands) {
            boolean takesStrip = withStrip.contains(command);
            String operands = command.positionalParameters().stream()
                    .map(operand ->
                            " " + operand.paramLabel() + (operand.arity().max() > 1 ? "..." : ""))
                    .collect(Collectors.joining());
            request(".SS " + escape(command.name() + (takesStrip ? " [STRIP OPTIONS]" : "") + operands));
            text(command.usageMessage().description());
            command.positionalParameters().forEach(operand -> entry(operand.paramLabel(), operand.description()));
            options(ownOptions(command, root).stream()
                    .filter(option -> !takesStrip || !has(shared, option))
                    .toList());
            for (String footer : command.usageMessage().footer()) {
                request(".PP");
                text(footer);
            }
        }
        request(".SH STRIP OPTIONS");
        options(shared);
        request(".SH OPTIONS OF EVERY COMMAND");
        options(root.options());
    }

    private void surroundings() {
        request(".SH ENVIRONMENT");
        entry("JAVA_HOME", "The Java to run, 17 or later, in place of the one on the path.");
        entry("NO_COLOR", "If set, the simulator is not drawn in the terminal.");
        entry("PIXELWIRE_D2XX", "The file of FTDI's D2XX library, which is then used in place of libftdi1.");
        entry("PIXELWIRE_PASSWORD", "The password of serve's page.");
        entry(
                "PIXELWIRE_SERVICE",
                "If 1, serve ends with 78 in place of 1 when a file of its settings cannot be read.");
        request(".SH FILES");
        entry(
                "/etc/pixelwire/installation.toml",
                "What the service drives. It is off until 'systemctl enable --now pixelwire'.");
        entry(
                "/usr/share/doc/pixelwire/",
                "The manual. installing.md is about the service, and installations.md about its file.");
    }

    private static List<OptionSpec> ownOptions(CommandSpec command, CommandSpec root) {
        return command.options().stream()
                .filter(option -> !has(root.options(), option))
                .toList();
    }

    private static boolean has(List<OptionSpec> options, OptionSpec wanted) {
        return options.stream().anyMatch(option -> option.longestName().equals(wanted.longestName()));
    }

    private void options(List<OptionSpec> options) {
        options.stream()
                .filter(option -> !option.hidden())
                .forEach(option -> entry(String.join(", ", option.names()) + value(option), option.description()));
    }

    private static String value(ArgSpec option) {
        if (option.arity().max() == 0) {
            return "";
        }
        return option.arity().min() == 0 ? "[=" + option.paramLabel() + "]" : " " + option.paramLabel();
    }

    private void entry(String term, String... description) {
        request(".TP\n\\fB" + escape(term) + "\\fR");
        text(description);
    }

    private void text(String... paragraphs) {
        request(Stream.of(paragraphs)
                // Picocli's texts are format strings.
                .flatMap(text -> text.replace("%n", "\n").replace("%%", "%").lines())
                .filter(line -> !line.isBlank())
                .map(line -> "\\&" + escape(line.strip()))
                .collect(Collectors.joining("\n.br\n")));
    }

    private void request(String lines) {
        if (!lines.isEmpty()) {
            roff.append(lines).append('\n');
        }
    }

    /** Keeps hyphens and quotes as they are typed, so that an example can be pasted. */
    private static String escape(String text) {
        return text.codePoints()
                .mapToObj(letter -> switch (letter) {
                    case '\\' -> "\\e";
                    case '-' -> "\\-";
                    case '\'' -> "\\(aq";
                    case '"' -> "\\(dq";
                    default ->
                        letter < 0x80 ? Character.toString(letter) : String.format(Locale.ROOT, "\\[u%04X]", letter);
                })
                .collect(Collectors.joining());
    }
}
