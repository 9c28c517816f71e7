package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.Plugins;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.internal.discovery.Discovery;
import dev.pixelwire.internal.discovery.ShippedChips;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is here because the command has every chip plugin. */
class ShippedChipsTest {
    @Test
    void theListIsThatOfThePlugins() {
        Map<String, Set<String>> found = new TreeMap<>();
        for (ChipPlugin plugin : ServiceLoader.load(ChipPlugin.class)) {
            String artifact = plugin.getClass().getName().replaceFirst("dev.pixelwire.(\\w+).*", "pixelwire-chips-$1");
            plugin.chips().stream()
                    .flatMap(Discovery::namesOf)
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .forEach(found.computeIfAbsent(artifact, key -> new TreeSet<>())::add);
        }
        assertThat(ShippedChips.NAMES).containsOnlyKeys(found.keySet());
        found.forEach((artifact, names) ->
                assertThat(ShippedChips.NAMES.get(artifact)).containsExactlyInAnyOrderElementsOf(names));
    }

    @ParameterizedTest
    @CsvSource({"WS2812b,worldsemi", "sk6812-rgbw,assorted", "pi556,inolux", "IN-PI556FCH-7224,inolux"})
    void aMissingPartNamesItsArtifact(String name, String artifact) {
        assertThat(Plugins.load().chip(name).isNamed(name)).isTrue();
        assertThatThrownBy(
                        () -> Plugins.load(ClassLoader.getPlatformClassLoader()).chip(name))
                .hasMessageContaining("Add dev.pixelwire:pixelwire-chips-" + artifact + " to");
    }
}
