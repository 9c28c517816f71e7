package dev.pixelwire.cli.command;

import dev.pixelwire.installation.internal.ServeKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Offers each {@link ServeKey} as a flag, as a mixin. */
final class ServeOptions {
    private List<OptionSpec> options = List.of();

    @Spec
    void addTo(CommandSpec mixin) {
        options = Stream.of(ServeKey.values()).map(ServeOptions::option).toList();
        options.forEach(mixin::addOption);
    }

    private static OptionSpec option(ServeKey key) {
        return OptionSpec.builder("--" + key)
                .paramLabel(key.label())
                .description(key.help())
                .arity(key.needsValue() ? "1" : "0..1")
                .type(key.takesList() ? String[].class : String.class)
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
