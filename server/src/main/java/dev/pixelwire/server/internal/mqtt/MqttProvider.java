package dev.pixelwire.server.internal.mqtt;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.server.Server;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the MQTT module offers to serve's settings. It is looked for only if they name a broker. */
public interface MqttProvider {
    /**
     * Checks the settings, and returns what connects a server until that is closed.
     *
     * @throws ConfigurationException if they are wrong; it repeats neither
     */
    Consumer<Server> prepare(String url, char @Nullable [] password);

    static MqttProvider find() {
        return ServiceLoader.load(MqttProvider.class, MqttProvider.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new ConfigurationException(
                        ConfigurationException.Reason.BAD_OPTION,
                        "This program has no MQTT client.",
                        "Add pixelwire-server-mqtt to its dependencies."));
    }
}
