/** A pixel controller for lighting software, with a web page. Start at {@link dev.pixelwire.server.Server}. */
@SuppressWarnings("module") // The MQTT module is built after this one.
module dev.pixelwire.server {
    requires static org.jspecify;
    // Only ServeSettings needs it, and jlink cannot take it.
    requires static dev.pixelwire.installation;
    requires transitive dev.pixelwire;
    requires transitive dev.pixelwire.graphics;
    requires transitive dev.pixelwire.net;
    requires com.fasterxml.jackson.core;
    requires dev.pixelwire.sim;
    requires jdk.httpserver;

    exports dev.pixelwire.server;
    exports dev.pixelwire.server.internal.json to
            dev.pixelwire.mqtt;
    exports dev.pixelwire.server.internal.mqtt to
            dev.pixelwire.mqtt;

    uses dev.pixelwire.server.internal.mqtt.MqttProvider;
}
