/** A server's light in Home Assistant, and for other MQTT software. Start at {@link dev.pixelwire.mqtt.Mqtt}. */
module dev.pixelwire.mqtt {
    requires static org.jspecify;
    requires transitive dev.pixelwire.server;
    requires com.fasterxml.jackson.core;
    requires com.hivemq.client.mqtt;
    requires io.reactivex.rxjava2;

    exports dev.pixelwire.mqtt;

    provides dev.pixelwire.server.internal.mqtt.MqttProvider with
            dev.pixelwire.mqtt.internal.Provider;
}
