package dev.pixelwire.internal.discovery;

import dev.pixelwire.DeviceException;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.transport.TransportPlugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** One class loader over a jar, or over the jars of a directory so that a plugin finds the libraries that lie beside it. */
public record PluginJars(ClassLoader loader, List<String> problems) {
    private static final List<String> SERVICE_FILES = List.of(
            "META-INF/services/" + ChipPlugin.class.getName(), "META-INF/services/" + TransportPlugin.class.getName());

    public static PluginJars in(Path place, ClassLoader parent) {
        List<URL> readable = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        boolean anyPlugin = false;
        for (Path jar : Files.isRegularFile(place) ? List.of(place) : jarsIn(place)) {
            // A class loader would pass over a broken jar without a word.
            try (JarFile file = new JarFile(jar.toFile())) {
                anyPlugin |= SERVICE_FILES.stream().anyMatch(name -> file.getEntry(name) != null);
                readable.add(jar.toUri().toURL());
            } catch (IOException failure) {
                problems.add("The jar " + jar + " cannot be read and was skipped: " + failure.getMessage()
                        + ". Replace or remove it.");
            }
        }
        if (!anyPlugin && problems.isEmpty()) {
            problems.add((Files.isRegularFile(place)
                            ? place + " declares no plugin. Check that it has "
                            : "No jar in " + place
                                    + " declares a plugin. Put the plugin's jar directly in it, and check that the jar has ")
                    + String.join(" or ", SERVICE_FILES) + ".");
        }
        return new PluginJars(new URLClassLoader(readable.toArray(URL[]::new), parent), problems);
    }

    private static List<Path> jarsIn(Path directory) {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new DeviceException(
                    DeviceException.Reason.IO,
                    "The plugin directory or jar " + directory + " is missing or cannot be read.",
                    "Name a plugin's jar file, or a directory that holds some.",
                    failure);
        }
    }
}
