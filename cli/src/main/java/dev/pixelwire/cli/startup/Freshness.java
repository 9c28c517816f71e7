package dev.pixelwire.cli.startup;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;

/** Tells pixelwire.cmd whether the jar is older than its sources, since a batch file cannot compare dates. */
public final class Freshness {
    private Freshness() {}

    /** Exits with 0 if the jar that it runs from, in the checkout's cli/target, needs no building. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        System.exit(isStale(jar.resolveSibling("../..").normalize(), builtAt(jar)) ? 1 : 0);
    }

    /** Maven keeps the jar's date if the command's own classes are unchanged, so the launcher leaves a stamp. */
    static FileTime builtAt(Path jar) throws IOException {
        FileTime written = Files.getLastModifiedTime(jar);
        Path stamp = jar.resolveSibling("pixelwire.built");
        FileTime stamped = Files.exists(stamp) ? Files.getLastModifiedTime(stamp) : written;
        return stamped.compareTo(written) > 0 ? stamped : written;
    }

    static boolean isStale(Path root, FileTime built) throws IOException {
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(root, Files::isDirectory)) {
            for (Path module : modules) {
                if (hasChanged(module.resolve("pom.xml"), built) || hasChanged(module.resolve("src/main"), built)) {
                    return true;
                }
            }
        }
        return hasChanged(root.resolve("pom.xml"), built);
    }

    private static boolean hasChanged(Path path, FileTime built) throws IOException {
        if (!Files.exists(path)) {
            return false;
        }
        try (Stream<Path> newer = Files.find(
                path,
                Integer.MAX_VALUE,
                (file, facts) -> facts.lastModifiedTime().compareTo(built) > 0)) {
            return newer.findAny().isPresent();
        }
    }
}
