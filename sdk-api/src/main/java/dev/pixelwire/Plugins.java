package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.discovery.Discovery;
import dev.pixelwire.internal.discovery.PluginJars;
import dev.pixelwire.internal.discovery.ShippedChips;
import dev.pixelwire.transport.TransportPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The chips and transports found through {@link ServiceLoader}. A plugin that fails is named in {@link #problems} and
 * the rest go on. A name that two plugins claim is an error when that name is asked for, unless one of them
 * {@linkplain dev.pixelwire.chip.ChipPlugin#givesWay gives way}.
 */
public final class Plugins {
    private static final String MERGE_SERVICES =
            " In a shaded or fat jar, merge the files in META-INF/services (in Maven, with the ServicesResourceTransformer),"
                    + " or only one plugin survives.";

    private final Discovery found;

    private Plugins(Discovery found) {
        this.found = found;
    }

    /** Finds plugins with the thread's context class loader, or with Pixelwire's own if that one cannot see it. */
    public static Plugins load() {
        return load(Discovery.defaultLoader());
    }

    /** Finds the plugins that a class loader sees. */
    public static Plugins load(ClassLoader loader) {
        return new Plugins(Discovery.in(requireNonNull(loader, "loader"), List.of()));
    }

    /**
     * Returns these plugins and those in a jar file, or in a directory's jar files, which stay open while the result is in use.
     *
     * @throws DeviceException if there is no such file or directory, or it cannot be read
     */
    public Plugins withJars(Path jarOrDirectory) {
        PluginJars jars = PluginJars.in(jarOrDirectory, found.loader());
        List<String> jarProblems = new ArrayList<>(found.jarProblems());
        jarProblems.addAll(jars.problems());
        return new Plugins(Discovery.in(jars.loader(), jarProblems));
    }

    /** Returns every chip, by part number. */
    public List<ChipProfile> chips() {
        return Discovery.listed(found.chips(), (other, chip) -> other.isNamed(chip.partNumber()));
    }

    /** Returns every transport, by scheme. */
    public List<TransportPlugin> transports() {
        return Discovery.listed(
                found.transports(), (other, plugin) -> other.scheme().equals(plugin.scheme()));
    }

    /** Returns a line for each broken plugin, unreadable jar and name claimed twice. */
    public List<String> problems() {
        return found.problems();
    }

    /**
     * Returns the chip with this part number or alias, in any letter case.
     *
     * @throws ConfigurationException if no plugin or more than one claims the name
     */
    public ChipProfile chip(String name) {
        return Discovery.only(found.chips(), chip -> chip.isNamed(name), "chip name '" + name + "'")
                .orElseThrow(() -> new ConfigurationException(
                        Reason.UNKNOWN_CHIP, "No chip is named '" + name + "'.", chipAdvice(name) + brokenPlugins()));
    }

    private String chipAdvice(String name) {
        Optional<String> artifact = ShippedChips.artifactOf(name);
        if (artifact.isPresent()) {
            return "Add dev.pixelwire:" + artifact.get() + " to the class or module path."
                    + (chips().isEmpty() ? MERGE_SERVICES : packagingAdvice());
        }
        if (chips().isEmpty()) {
            return "No chip plugin was found: add one, such as dev.pixelwire:pixelwire-chips-inolux, -worldsemi or"
                    + " -assorted." + MERGE_SERVICES;
        }
        List<String> names = chips().stream().flatMap(Discovery::namesOf).toList();
        List<String> shortNames = chips().stream()
                .map(chip -> chip.aliases().isEmpty()
                        ? chip.partNumber()
                        : chip.aliases().get(0))
                .toList();
        return Names.suggestion(name, names) + "Known names: " + String.join(", ", shortNames)
                + ". For another chip, add its plugin." + packagingAdvice();
    }

    TransportPlugin transport(String scheme) {
        return Discovery.only(found.transports(), plugin -> plugin.scheme().equals(scheme), "scheme '" + scheme + ":'")
                .orElseThrow(() -> new ConfigurationException(
                        Reason.UNKNOWN_SCHEME,
                        "No transport serves '" + scheme + ":' addresses.",
                        schemeAdvice(scheme) + packagingAdvice() + brokenPlugins()));
    }

    private static String packagingAdvice() {
        return Discovery.isInAnAppsJar() ? MERGE_SERVICES : "";
    }

    private String schemeAdvice(String scheme) {
        List<String> schemes =
                transports().stream().map(TransportPlugin::scheme).toList();
        String artifact = "dev.pixelwire:pixelwire-transport-";
        String step = switch (scheme) {
            case "spi", "ftdi", "sim" -> "Add " + artifact + scheme;
            case "ddp", "sacn", "artnet", "opc" -> "Add " + artifact + "net";
            case "null" -> "Add " + artifact + "sim";
            default ->
                Names.suggestion(scheme, schemes) + "Add the plugin that provides it (Pixelwire's own are " + artifact
                        + "spi, -ftdi, -net and -sim)";
        };
        return step + " to the class or module path. Schemes found: "
                + (schemes.isEmpty() ? "none" : String.join(", ", schemes)) + ".";
    }

    private String brokenPlugins() {
        return problems().isEmpty() ? "" : " Note: " + String.join(" ", problems());
    }
}
