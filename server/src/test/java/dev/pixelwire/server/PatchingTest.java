package dev.pixelwire.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Strip;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.net.Protocol;
import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a file's universes and slots to what the simulator decodes. */
@Timeout(60)
class PatchingTest {
    private static final String OUTPUT = " / [[output]] / length = ";

    @TempDir
    Path folder;

    private Installation wall(String keys) throws IOException {
        return Installation.read(
                Files.writeString(folder.resolve("wall.toml"), ("chip = 'pi556' / " + keys).replace(" / ", "\n")));
    }

    private void serve(String keys, Map<String, String> flags, BiConsumer<Server, Client> test) throws IOException {
        Installation wall = wall(keys + " / [serve] / sacn = 0 / web = 0");
        try (Strip strip = wall.open();
                Server server = ServeSettings.of(wall, flags)
                        .builder(strip)
                        .onLog(line -> {})
                        .start()) {
            test.accept(server, new Client(server));
        }
    }

    private static String reds(int... values) {
        return String.join(
                ",", IntStream.of(values).mapToObj(red -> "[" + red + ",0,0,0]").toList());
    }

    @Test
    void twoDesksShareAStripAndALaterOutputFollowsOn() throws IOException {
        String outputs = "gamma = 1" + OUTPUT + "3 / skip = 1" + OUTPUT + "2 / sacn-universe = 5" + OUTPUT + "1";
        serve(outputs, Map.of("start-slot", "2", "group", "2"), (server, client) -> {
            client.sacn("one", 100, 0, 1, 9, 1, 0, 0, 2, 0, 0);
            client.sacn("two", 100, 0, 5, 3, 0, 0, 4, 0, 0);
            client.awaitPixels(reds(1, 1, 2, 3, 3, 4));
            assertThat(server.statusJson().replace('"', '\''))
                    .containsSubsequence(
                            "'firstUniverse':1,'firstSlot':2,'lastUniverse':1,'lastSlot':7",
                            "'firstUniverse':5,'firstSlot':1,'lastUniverse':5,'lastSlot':3",
                            "'firstUniverse':5,'firstSlot':4,'lastUniverse':5,'lastSlot':6",
                            "'holds':true",
                            "'holds':true");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sim:", "null:"})
    void underAListOfPointsDataFollowsTheChain(String address) throws IOException {
        Files.writeString(folder.resolve("shape.json"), "[[1,1],null,[0,1],[0,0]]");
        serve("gamma = 1 / map = 'shape.json' / to = '" + address + "'", Map.of(), (server, client) -> {
            client.sacn("desk", 100, 0, 1, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0);
            client.awaitPixels(reds(4) + ",null," + reds(3, 1));
        });
    }

    @Test
    void underALayoutAnOutputTakesItsOwnPixelsRowByRow() throws IOException {
        String outputs =
                "matrix = '4x2' / tiles = '2x1' / serpentine = true" + OUTPUT + "4" + OUTPUT + "4 / sacn-universe = 2";
        serve(outputs, Map.of(), (server, client) -> {
            client.sacn("desk", 100, 0, 2, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0);
            client.awaitPixels(reds(0, 0, 1, 2, 0, 0, 3, 4));
        });
    }

    @Test
    void outputsMayTakeTheirUniversesInAnyOrder() throws IOException {
        String outputs = "gamma = 1" + OUTPUT + "2 / sacn-universe = 3" + OUTPUT + "1 / sacn-universe = 2" + OUTPUT
                + "1 / sacn-universe = 1";
        serve(outputs, Map.of("slots", "3"), (server, client) -> {
            IntStream.rangeClosed(1, 4).forEach(universe -> client.sacn("desk", 100, 0, universe, universe, 0, 0));
            client.awaitPixels(reds(3, 4, 2, 1));
        });
    }

    @Test
    void overlappingUniversesAreRefusedWithTheirLine() throws IOException {
        Installation wall = wall("gamma = 1" + OUTPUT + "200" + OUTPUT + "1 / artnet-universe = 1");
        assertThatThrownBy(() -> ServeSettings.of(wall, Map.of()))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("7", "Art-Net universe 1 overlap those on universes 0 to 1", "universe 2");
        ServeSettings.of(wall, Map.of("artnet-universe", "2", "split-pixels", ""));
    }

    @Test
    void aStripThatSendsToItsOwnServerIsNoSource() throws IOException {
        int port;
        try (DatagramSocket free = new DatagramSocket(0)) {
            port = free.getLocalPort();
        }
        serve("length = 1 / to = 'ddp:127.0.0.1:" + port + "'", Map.of("ddp", "" + port), (server, client) -> {
            client.awaitStatus("is coming back");
            assertThat(server.port(Protocol.DDP)).isEqualTo(port);
            assertThat(server.statusJson()).contains("\"framesReceived\":0");
        });
    }
}
