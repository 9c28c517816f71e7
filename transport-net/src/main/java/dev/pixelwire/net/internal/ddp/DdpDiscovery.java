package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.net.internal.receive.Replies;
import dev.pixelwire.net.internal.receive.Settings;
import java.lang.module.ModuleDescriptor;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Answers the two queries that xLights finds controllers with. It reads the port's numbers as strings. */
final class DdpDiscovery {
    private final Replies replies;
    private final ByteBuffer status;
    private final ByteBuffer config;

    DdpDiscovery(Settings settings, Replies replies) {
        this.replies = replies;
        status = reply(
                DdpCodec.ID_STATUS,
                "{\"status\":{\"man\":\"Pixelwire\",\"mod\":" + quoted(settings.name()) + ",\"ver\":"
                        + quoted(version()) + ",\"push\":true}}");
        config = reply(
                DdpCodec.ID_CONFIG,
                "{\"config\":{\"ports\":[{\"port\":\"0\",\"ts\":\"0\",\"l\":\"" + settings.pixels()
                        + "\",\"ss\":\"0\"}]}}");
    }

    boolean knows(int id) {
        return id == DdpCodec.ID_STATUS || id == DdpCodec.ID_CONFIG;
    }

    void answer(int id, InetSocketAddress asker, long now) {
        if (replies.mayAnswer(1, now)) {
            replies.send(id == DdpCodec.ID_STATUS ? status : config, asker);
        }
    }

    private static ByteBuffer reply(int id, String json) {
        return DdpCodec.reply(id, json.getBytes(StandardCharsets.UTF_8));
    }

    /** The text has no control characters. */
    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String version() {
        return Optional.ofNullable(DdpDiscovery.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(DdpDiscovery.class.getPackage().getImplementationVersion()))
                .orElse("unknown");
    }
}
