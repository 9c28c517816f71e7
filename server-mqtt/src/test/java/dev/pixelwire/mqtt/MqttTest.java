package dev.pixelwire.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.server.ServeSettings;
import dev.pixelwire.server.Server;
import dev.pixelwire.server.internal.mqtt.MqttHook;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class MqttTest {
    @TempDir
    Path folder;

    private Installation installation(String serve) throws IOException {
        Files.writeString(folder.resolve("secret"), "hunter2\n");
        return Installation.read(Files.writeString(
                folder.resolve("lamp.toml"),
                "[[output]]\nchip = 'ws2812b'\nlength = 3\nto = 'null:'\n[serve]\nddp = 0\nweb = false\n" + serve));
    }

    @Test
    void refusesAPasswordInTheUrlWithItsPlaceAlone() {
        assertThatThrownBy(() -> ServeSettings.of(installation("mqtt = 'mqtt://me:hunter2@127.0.0.1'"), Map.of()))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("lamp.toml", "8", "--mqtt-password-file")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> ServeSettings.of(installation(""), Map.of("mqtt", "mqtt://me:hunter2@127.0.0.1")))
                .hasMessageStartingWith("--mqtt: ")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aPasswordNeedsABrokerAUserAndItsFile() throws IOException {
        Installation lamp = installation("mqtt-password-file = 'secret'");
        assertThatThrownBy(() -> ServeSettings.of(lamp, Map.of())).hasMessageContaining("No broker");
        assertThatThrownBy(() -> ServeSettings.of(lamp, Map.of("mqtt", "mqtt://127.0.0.1")))
                .hasMessageContaining("no user");
        Files.delete(folder.resolve("secret"));
        assertThatThrownBy(() -> ServeSettings.of(lamp, Map.of("mqtt", "mqtt://me@127.0.0.1")))
                .isInstanceOf(DeviceException.class)
                .hasRootCauseInstanceOf(IOException.class);
    }

    @Test
    @Timeout(60)
    void startsAndClosesThoughTheBrokerNeverAnswers() throws IOException {
        try (ServerSocket broker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            broker.setSoTimeout(30_000);
            Installation lamp = installation(
                    "mqtt-password-file = 'secret'\nmqtt = 'mqtt://me@127.0.0.1:" + broker.getLocalPort() + "'");
            try (Strip strip = lamp.open();
                    Server server =
                            ServeSettings.of(lamp, Map.of()).builder(strip).start();
                    Socket client = broker.accept()) {
                byte[] connect = new byte[1024];
                int length = client.getInputStream().read(connect);
                assertThat(new String(connect, 0, length, StandardCharsets.ISO_8859_1))
                        .contains("MQTT\5", "pixelwire/" + MqttHook.of(server).id() + "/availability\0\7offline")
                        .endsWith("\0\2me\0\7hunter2");
                assertThat(server.statusJson())
                        .contains("\"state\":\"connecting\"")
                        .doesNotContain("hunter2");
            }
        }
    }
}
