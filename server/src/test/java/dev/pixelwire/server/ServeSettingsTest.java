package dev.pixelwire.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Strip;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.internal.mqtt.MqttHook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeSettingsTest {
    @TempDir
    Path folder;

    /** 180 RGB pixels fill two universes. The keys begin on line 5, and " / " is a line end. */
    private Installation wall(String keys) throws IOException {
        String text = "chip = 'pi556' / matrix = '18x10' / gamma = 1 / [serve] / " + keys;
        return Installation.read(Files.writeString(folder.resolve("wall.toml"), text.replace(" / ", "\n")));
    }

    private static Server.Builder builder(Installation wall, Map<String, String> flags, String password) {
        try (Strip strip = wall.open()) {
            return ServeSettings.of(wall, flags, Map.of("PIXELWIRE_PASSWORD", password))
                    .builder(strip);
        }
    }

    @Test
    void flagsOverrideTheFileAndTheServerHasTheLayout() throws IOException {
        Installation wall = wall("name = 'Porch' / idle = 'fier' / sacn = true / web = false");
        ServeSettings settings = ServeSettings.of(wall, Map.of("idle", "hold", "sacn", "false", "opc", "0"));
        try (Strip strip = wall.open();
                Server server = settings.builder(strip).onLog(line -> {}).start()) {
            assertThat(server.protocols()).containsExactly(Protocol.OPC);
            assertThat(server.page()).isEmpty();
            assertThat(server.statusJson())
                    .contains("\"name\":\"Porch\"", "\"idle\":\"hold\"", "\"width\":18,\"height\":10");
            assertThat(settings.builder(strip).effectGammas).containsValue(Gamma.NONE);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name = 'a'                | [DDP, sACN, Art-Net, OPC] [4080, 0]
            ddp = false / web = 8080  | [sACN, Art-Net, OPC] [8080]
            artnet = true / web = off | [Art-Net] []
            """)
    void withNoProtocolTurnedOnItTakesAllThatAreNotOff(String keys, String taken) throws IOException {
        Server.Builder builder = builder(wall(keys), Map.of(), "");
        assertThat(builder.protocols + " " + builder.webPorts).isEqualTo(taken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idle            | plasmaa        | Did you mean plasma?
            listen          | 127.0.0.1:8080 | without a port
            sacn-universe   | 63999          | universes 63999 to 64000
            artnet-universe | 32767          | universes 32767 to 32768
            allow           | 127.0.0.1/99   | 127.0.0.1/99
            web-host        | http://wall    | not a host name
            channels        | 5              | Give 3 or 4
            """)
    void aWrongSettingGetsItsLineOrItsFlag(String key, String value, String words) {
        assertThatThrownBy(() -> ServeSettings.of(wall(key + " = '" + value + "'"), Map.of()))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("wall.toml, line 5: ", words);
        assertThatThrownBy(() -> ServeSettings.of(wall(""), Map.of(key, value)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith("--" + key)
                .hasMessageContaining(words);
    }

    @Test
    void universesAreCountedWithEverySetting() throws IOException {
        assertThat(builder(wall("sacn-universe = 63999 / ddp = true"), Map.of(), "").protocols)
                .containsExactly(Protocol.DDP);
        assertThatThrownBy(() -> ServeSettings.of(wall("sacn-universe = 63998 / bits = 16"), Map.of()))
                .hasMessageContainingAll("line 5", "universes 63998 to 64000");
    }

    @Test
    void theFilesZonesStartInAnIdleColour() throws IOException {
        Installation wall = wall("idle = 'teal' / web = 0 / opc = 0 / [[zone]] / name = 'Top' / window = [0, 0, 18, 5]"
                + " / [[zone]] / name = 'Rest' / first = 90 / length = 90");
        try (Strip strip = wall.open();
                Server server = ServeSettings.of(wall, Map.of()).builder(strip).start()) {
            assertThat(server.light().state().zones()).containsOnlyKeys("Top", "Rest");
            assertThat(server.light().state().look("Rest").colour().toRgb()).isEqualTo(0x008080);
            assertThat(MqttHook.of(server).id()).matches("[0-9a-f]{32}");
        }
    }

    @Test
    void theStateFileIsTheKeysAndElseTheEnvironments() throws IOException {
        Map<String, String> service =
                Map.of("PIXELWIRE_STATE", folder.resolve("usual.json").toString());
        for (String name : new String[] {"usual.json", "own.json"}) {
            Installation wall = wall("web = 0 / opc = 0" + (name.equals("own.json") ? " / state = 'own.json'" : ""));
            String id;
            try (Strip strip = wall.open();
                    Server server = ServeSettings.of(wall, Map.of(), service)
                            .builder(strip)
                            .start()) {
                id = MqttHook.of(server).id();
                server.light().change(look -> look.withKelvin(2700));
            }
            assertThat(folder.resolve(name)).content().contains(id, "2700");
        }
    }

    @Test
    void anUnknownFlagIsRefused() {
        assertThatThrownBy(() -> ServeSettings.of(wall(""), Map.of("idel", "hold")))
                .hasMessageContaining("Did you mean idle?");
    }

    @Test
    void thePasswordIsTheFlagsThenTheEnvironmentsThenTheFiles() throws IOException {
        Installation wall = wall("password-file = 'secret'");
        assertThatThrownBy(() -> builder(wall, Map.of(), ""))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("line 5", "secret does not exist");
        assertThat(new String(builder(wall, Map.of(), "outer").password)).isEqualTo("outer");
        Path secret = Files.writeString(folder.resolve("secret"), "inner\n");
        assertThat(new String(builder(wall, Map.of(), "").password)).isEqualTo("inner");
        assertThat(new String(builder(wall, Map.of("password-file", secret.toString()), "outer").password))
                .isEqualTo("inner");
    }
}
