package dev.pixelwire.mqtt.internal;

import dev.pixelwire.mqtt.Mqtt;
import dev.pixelwire.server.Server;
import dev.pixelwire.server.internal.mqtt.MqttProvider;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies serve's {@code mqtt} settings. */
public final class Provider implements MqttProvider {
    @Override
    public Consumer<Server> prepare(String url, char @Nullable [] password) {
        Mqtt.Builder builder = Mqtt.builder(url);
        if (password != null) {
            builder.password(password);
        }
        return builder::start;
    }
}
