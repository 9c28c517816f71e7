package dev.pixelwire.server.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** This machine's name. Java's own way asks the resolver, which can take seconds on a network without one. */
public final class MachineName {
    private MachineName() {}

    public static Optional<String> find() {
        try {
            return Optional.of(read().strip().toLowerCase(Locale.ROOT)).filter(SameSite::isName);
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    private static String read() throws IOException {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        try (InputStream name = Files.isReadable(linux)
                ? Files.newInputStream(linux)
                : new ProcessBuilder("hostname").start().getInputStream()) {
            return new String(name.readAllBytes(), StandardCharsets.US_ASCII);
        }
    }
}
