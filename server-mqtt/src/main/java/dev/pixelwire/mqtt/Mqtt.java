package dev.pixelwire.mqtt;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.mqtt.internal.Bridge;
import dev.pixelwire.mqtt.internal.BrokerAddress;
import dev.pixelwire.mqtt.internal.HiveBroker;
import dev.pixelwire.server.Server;
import org.jspecify.annotations.Nullable;

/**
 * Offers a server's {@linkplain Server#light light} to an MQTT 5 broker, where Home Assistant discovers each zone.
 *
 * <pre>{@code
 * try (Mqtt mqtt = Mqtt.builder("mqtt://lights@homeassistant.local").password(password).start(server)) {
 *     System.in.read();
 * }
 * }</pre>
 *
 * <p>It connects in the background, and again whenever it must. The server's log and status say how that goes. Any
 * thread may call its methods.
 */
public final class Mqtt implements AutoCloseable {
    private final Bridge bridge;

    private Mqtt(Bridge bridge) {
        this.bridge = bridge;
    }

    /**
     * Starts the settings of a client.
     *
     * @param url {@code mqtt://[USER@]HOST[:PORT]}, or {@code mqtts:} for TLS, which checks the host's name and takes
     *     the certificates that this Java trusts. The usual ports are 1883 and 8883
     * @throws ConfigurationException if it has another form, or holds a password; the message does not repeat it
     */
    public static Builder builder(String url) {
        return new Builder(BrokerAddress.parse(requireNonNull(url, "url")));
    }

    /**
     * Closes it, and removes the device and its entities from Home Assistant and the broker.
     *
     * @return whether the removal was sent, which takes a connection
     */
    public boolean withdraw() {
        return bridge.withdraw();
    }

    /**
     * Marks the entities as unavailable and disconnects, within two seconds or so. The light stays as it is. Closing the
     * server does this too, and further calls do nothing.
     */
    @Override
    public void close() {
        bridge.close();
    }

    /** A client's settings. */
    public static final class Builder {
        private final BrokerAddress address;
        private char @Nullable [] password;

        private Builder(BrokerAddress address) {
            this.address = address;
        }

        /**
         * Sets the password of the URL's user. The array is copied.
         *
         * @throws ConfigurationException if it is empty, or the URL names no user
         */
        public Builder password(char[] password) {
            address.checkPassword(password);
            this.password = password.clone();
            return this;
        }

        /**
         * Starts the client and returns at once, whether or not the broker is there.
         *
         * @throws IllegalStateException if the server is closed, or has a client already
         */
        public Mqtt start(Server server) {
            requireNonNull(server, "server");
            return new Mqtt(Bridge.start(server, new HiveBroker(address, password), Scheduler.SYSTEM));
        }
    }
}
