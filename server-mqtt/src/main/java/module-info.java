/** A server's light in Home Assistant, and for other MQTT software. Start at {@link dev.pixelwire.mqtt.Mqtt}. */
module dev.pixelwire.mqtt {
    requires static org.jspecify;
    requires transitive dev.pixelwire.server;
    requires com.fasterxml.jackson.core;
    requires com.hivemq.client.mqtt;
    requires io.reactivex.rxjava2;
    // The client needs these, but as an automatic module cannot ask for them.
    requires jdk.unsupported;
    requires org.jctools.core;

    exports dev.pixelwire.mqtt;

    provides dev.pixelwire.server.internal.mqtt.MqttProvider with
            dev.pixelwire.mqtt.internal.Provider;
}
