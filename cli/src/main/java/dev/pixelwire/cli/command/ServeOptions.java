package dev.pixelwire.cli.command;

import dev.pixelwire.server.ServeSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Offers the flags of {@link ServeSettings}, as a mixin. */
final class ServeOptions {
    private List<OptionSpec> options = List.of();

    @Spec
    void addTo(CommandSpec mixin) {
        options = ServeSettings.flags().stream().map(ServeOptions::option).toList();
        options.forEach(mixin::addOption);
    }

    private static OptionSpec option(ServeSettings.Flag flag) {
        return OptionSpec.builder("--" + flag.name())
                .paramLabel(flag.label())
                .description(flag.help())
                .arity(flag.needsValue() ? "1" : "0..1")
                .type(flag.takesList() ? String[].class : String.class)
                .build();
    }

    Map<String, String> given() {
        Map<String, String> given = new HashMap<>();
        for (OptionSpec option : options) {
            if (!option.stringValues().isEmpty()) {
                given.put(option.longestName().substring(2), String.join(",", option.stringValues()));
            }
        }
        return given;
    }
}
