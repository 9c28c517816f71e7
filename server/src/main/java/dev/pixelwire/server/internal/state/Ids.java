package dev.pixelwire.server.internal.state;

import dev.pixelwire.server.internal.web.MachineName;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A server's id: 32 hexadecimal digits. Other programs store it, so the way it is derived must never change. */
public final class Ids {
    private Ids() {}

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
