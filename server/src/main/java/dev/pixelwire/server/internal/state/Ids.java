package dev.pixelwire.server.internal.state;

import dev.pixelwire.server.internal.web.MachineName;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A server's id: 32 hexadecimal digits. Other programs store it, so the way it is derived must never change. */
public final class Ids {
    private static final String DIGITS = "[0-9a-f]{32}";
    private static final Pattern FIELD = Pattern.compile("\"id\"\\s*+:\\s*+\"(" + DIGITS + ")\"");

    private Ids() {}

    static String random() {
        return digits(UUID.randomUUID());
    }

    static boolean isId(String text) {
        return text.matches(DIGITS);
    }

    /** Finds the id in a state file that cannot be read as a whole. */
    static Optional<String> foundIn(byte[] file) {
        return FIELD.matcher(new String(file, StandardCharsets.ISO_8859_1))
                .results()
                .findFirst()
                .map(field -> field.group(1));
    }

    public static String derived(String serverName) {
        return derived(MachineName.find().orElse(""), serverName);
    }

    static String derived(String machineName, String serverName) {
        return digits(UUID.nameUUIDFromBytes((machineName + "\n" + serverName).getBytes(StandardCharsets.UTF_8)));
    }

    private static String digits(UUID id) {
        return id.toString().replace("-", "");
    }
}
