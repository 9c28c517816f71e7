package dev.pixelwire.mqtt.internal;

import java.io.IOException;

/**
 * The client library, as far as we use it. One thread at a time calls it. Every call ends in a bounded time, and a
 * failure's message gives the cause and the cure.
 */
public interface Broker {
    /** Is told on the network's thread, which reads no further meanwhile. */
    interface Listener {
        void received(String topic, byte[] payload, boolean retained);

        void lost(String why);
    }

    /** Nothing of it outlasts it at the broker, but what it has published. */
    interface Connection {
        /** What this connection publishes is not sent back to it. */
        void subscribe(String filter) throws IOException;

        /** Publishes a retained message; an empty one clears its topic. */
        void publish(String topic, byte[] payload) throws IOException;

        void close(boolean withWill);
    }

    String url();

    Connection connect(String clientId, String willTopic, byte[] will, Listener listener) throws IOException;

    /** Leaves one second for the call under way and all later ones. Any thread may call this. */
    void hurry();
}
