package dev.pixelwire.mqtt.internal;

import static dev.pixelwire.mqtt.internal.HomeAssistant.list;
import static dev.pixelwire.mqtt.internal.HomeAssistant.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.Server;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeTest {
    private final FakeBroker broker = new FakeBroker();
    private final ManualScheduler clock = new ManualScheduler();
    private Strip strip;
    private Server server;
    private Bridge bridge;

    private void start(String chip, String... zones) {
        strip = Strip.open(chip, 10, "null:");
        Server.Builder builder = Server.builder(strip, Matrix.of(strip))
                .protocol(Protocol.DDP, 0)
                .onLog(line -> {});
        for (int i = 0; i < zones.length; i++) {
            builder.zone(zones[i], Matrix.of(strip.segment(i, 1)));
        }
        server = builder.start();
        bridge = Bridge.start(server, broker, clock);
        pass(1);
    }

    private void start() {
        start("ws2812b", "Shelf", "Desk");
    }

    @AfterEach
    void stop() {
        server.close();
        strip.close();
    }

    private void pass(int seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }

    private Map<String, Map<String, Object>> entities() {
        return HomeAssistant.entities(broker.published);
    }

    private String topic(String entity, String kind) {
        return (String) entities().get(entity).get(kind + "_topic");
    }

    private String availability() {
        return broker.retained.get(topic("Shelf", "availability"));
    }

    private void command(String json) {
        broker.send(topic("Shelf", "command"), json.replace('\'', '"'));
    }

    private void change(UnaryOperator<Look> change) {
        server.light().zone("Shelf").change(change);
    }

    private Look look() {
        return server.light().state().look("Shelf");
    }

    /** Watchers are told on a real thread, in order, so the bridge has been woken once a later one is told. */
    private Map<String, Object> state() {
        CompletableFuture<Object> told = new CompletableFuture<>();
        Runnable stop = server.light().watch(told::complete);
        told.orTimeout(30, TimeUnit.SECONDS).join();
        stop.run();
        clock.advance(Duration.ofMillis(50));
        return HomeAssistant.state(entities().get("Shelf"), broker.retained.get(topic("Shelf", "state")));
    }

    private Map<String, Object> status() {
        return object(HomeAssistant.parse(server.statusJson()).get("mqtt"));
    }

    private List<Map<String, Object>> refused() {
        return list(status().get("refused")).stream().map(HomeAssistant::object).toList();
    }

    @Test
    void announcesEachZoneAndTheSensorsBeforeItIsOnline() {
        start();
        assertThat(entities()).containsOnlyKeys("Shelf", "Desk", "Estimated current", "Faults");
        assertThat(broker.topics().get(0)).startsWith("homeassistant/");
        assertThat(broker.topics()).endsWith(topic("Shelf", "availability"));
        assertThat(availability()).isEqualTo("online");
        assertThat(state()).containsEntry("state", "OFF").containsEntry("effect", "off");
        assertThat(broker.retained.get(topic("Estimated current", "state"))).matches("\\d+");
        assertThat(broker.retained.get(topic("Faults", "state"))).isEqualTo("{\"count\":0,\"faults\":[]}");
        assertThat(status()).containsEntry("state", "connected");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ws2812b     | rgb   | {'r':1,'g':2,'b':3}             | 1,2,3",
                "sk6812-rgbw | rgbw  | {'r':1,'g':2,'b':3,'w':4}       | 1,2,3,4",
                "ws2805      | rgbww | {'r':1,'g':2,'b':3,'c':4,'w':5} | 1,2,3,4,5"
            })
    void hasTheColourModeOfItsChips(String chip, String mode, String colour, String pixel) {
        start(chip, "Shelf");
        assertThat(list(entities().get("Shelf").get("supported_color_modes"))).containsExactly(mode, "color_temp");
        command("{'state':'ON','color':" + colour + "}");
        assertThat(look().colour()).isEqualTo(Pixel.parse(pixel));
        assertThat(state()).containsEntry("color", HomeAssistant.parse(colour.replace('\'', '"')));
    }

    @Test
    void mergesAPartialCommandIntoItsOwnZone() {
        start();
        Look desk = server.light().state().look("Desk");
        command("{'state':'ON','color_temp':2700}");
        command("{'brightness':51,'transition':0.5}");
        assertThat(look()).isEqualTo(Look.DARK.withKelvin(2700).withBrightness(0.2));
        assertThat(state()).containsAllEntriesOf(Map.of("state", "ON", "brightness", 51, "color_temp", 2700));
        assertThat(server.light().state().look("Desk")).isEqualTo(desk);
    }

    @Test
    void bareOnRestoresEverything() {
        start();
        command("{'state':'ON','effect':'fire','brightness':100}");
        change(look -> look.withPalette(Palette.of(Pixel.BLUE)).withSpeed(2));
        Look before = look();
        command("{'state':'OFF','transition':1.5}");
        assertThat(state()).containsEntry("state", "OFF").containsEntry("effect", "fire");
        command("{'state':'ON'}");
        assertThat(look()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"'color':{'r':9,'g':0,'b':0}", "'color_temp':3000", "'effect':'off'"})
    void aColourEndsAnEffect(String choice) {
        start();
        command("{'state':'ON','effect':'fire'}");
        assertThat(state()).containsEntry("effect", "fire");
        command("{'state':'ON'," + choice + "}");
        assertThat(look().effect()).isEmpty();
        assertThat(state()).containsEntry("effect", "off");
    }

    @Test
    void reportsChangesMadeElsewhereAndNoBrightnessAsOff() {
        start();
        change(look -> look.withOn(true).withBrightness(0.0001));
        assertThat(state()).containsEntry("state", "ON").containsEntry("brightness", 1);
        change(look -> look.withBrightness(0));
        assertThat(state()).containsEntry("state", "OFF");
        command("{'state':'ON'}");
        assertThat(state()).containsEntry("state", "ON").containsEntry("brightness", 255);
    }

    @Test
    void aSceneThatSendsTheStateBackKeepsAnAppsOwnEffect() {
        start();
        Effect own = (matrix, seconds) -> {};
        change(look -> look.withOn(true).withEffect(own));
        assertThat(state()).containsEntry("effect", "custom");
        command(broker.retained.get(topic("Shelf", "state")));
        assertThat(look().effect()).contains(own);
        assertThat(status()).containsEntry("commands", 1);
    }

    @Test
    void reportsAFault() throws InterruptedException {
        start();
        CountDownLatch failed = new CountDownLatch(1);
        server.light().watch(state -> state.faults().forEach(fault -> failed.countDown()));
        change(look -> look.withOn(true).withEffect((matrix, seconds) -> {
            throw new ArithmeticException("no luck");
        }));
        assertThat(failed.await(30, TimeUnit.SECONDS)).isTrue();
        pass(1);
        assertThat(broker.retained.get(topic("Faults", "state"))).contains("\"count\":1", "no luck");
    }

    @Test
    void announcesAgainSoonAfterHomeAssistantStarts() {
        start();
        List<String> first = broker.topics();
        broker.published.clear();
        broker.send("homeassistant/status", "offline");
        pass(1);
        broker.send("homeassistant/status", "online");
        clock.advance(Duration.ofMillis(100));
        assertThat(broker.topics()).doesNotContain(first.get(0));
        pass(1);
        assertThat(broker.topics()).isEqualTo(first);
    }

    @Test
    void waitsForItsBrokerAndAnnouncesAgainWhenThatHasForgotten() {
        broker.up = false;
        start();
        pass(60);
        assertThat(broker.attempts).isBetween(5, 10);
        assertThat(status()).containsEntry("state", "retrying").containsEntry("problem", "It is down.");
        broker.up = true;
        pass(15);
        assertThat(availability()).isEqualTo("online");

        List<String> topics = List.copyOf(broker.retained.keySet());
        broker.cut();
        assertThat(availability()).isEqualTo("offline");
        broker.retained.clear();
        change(look -> look.withOn(true));
        pass(16);
        assertThat(broker.retained).containsOnlyKeys(topics);
        assertThat(state()).containsEntry("state", "ON");
        assertThat(server.statusJson()).contains("The cable is out.", "mqtt://broker:1883 again.");
    }

    @Test
    void ignoresARetainedCommand() {
        start();
        broker.retained.put(topic("Shelf", "command"), "{\"state\":\"ON\"}");
        broker.cut();
        pass(5);
        assertThat(look().isOn()).isFalse();
        assertThat(refused()).extracting("reason", "count").containsExactly(tuple("retained", 1));
    }

    @Test
    void countsRefusalsAndLogsFewOfThem() {
        start();
        Look before = look();
        for (int i = 0; i < 100; i++) {
            command("{'state':'ON','brightness':" + (256 + i) + "}");
        }
        command("{'state':'ON'}" + " ".repeat(4096));
        broker.send(topic("Shelf", "command").replace("Shelf", "Attic"), "{\"state\":\"ON\"}");
        assertThat(look()).isEqualTo(before);
        assertThat(refused())
                .extracting("reason", "count")
                .containsExactly(tuple("malformed", 100), tuple("oversized", 1), tuple("unknown zone", 1));
        assertThat(list(HomeAssistant.parse(server.statusJson()).get("log")))
                .filteredOn(line -> line.toString().contains("refused (malformed"))
                .hasSize(7);
    }

    @Test
    void aFloodIsAnsweredWithItsLastStateAlone() {
        start();
        state();
        int before = broker.published.size();
        for (int brightness = 1; brightness <= 200; brightness++) {
            command("{'brightness':" + brightness + "}");
        }
        assertThat(state()).containsEntry("brightness", 200);
        assertThat(broker.topics().subList(before, broker.published.size())).containsExactly(topic("Shelf", "state"));
    }

    @Test
    void aStuckBrokerHoldsUpNeitherTheLightNorTheStatus() {
        start();
        broker.onPublish = () -> CompletableFuture.runAsync(() -> {
                    change(look -> look.withColour(Pixel.GREEN));
                    status();
                })
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
        command("{'state':'ON'}");
        state();
        assertThat(look().colour()).isEqualTo(Pixel.GREEN);
        assertThat(status()).containsEntry("state", "connected");
    }

    @Test
    void removesAZoneThatHasGone() {
        start();
        String desk = topic("Desk", "state");
        stop();
        start("ws2812b", "Shelf", "Table");
        assertThat(entities()).containsOnlyKeys("Shelf", "Table", "Estimated current", "Faults");
        assertThat(broker.retained).doesNotContainKey(desk);
        assertThat(broker.retained.toString()).doesNotContain("Desk");
    }

    @Test
    void withdrawingLeavesNothing() {
        start();
        assertThat(bridge.withdraw()).isTrue();
        assertThat(entities()).isEmpty();
        assertThat(broker.retained).isEmpty();
        assertThat(server.statusJson()).contains("\"mqtt\":null");
    }

    @Test
    void cannotWithdrawWithoutItsBroker() {
        broker.up = false;
        start();
        assertThat(bridge.withdraw()).isFalse();
    }

    @Test
    void goesOfflineWithItsServerAndIsTheOnlyClient() {
        start();
        assertThatIllegalStateException().isThrownBy(() -> Bridge.start(server, broker, clock));
        server.close();
        assertThat(availability()).isEqualTo("offline");
        assertThatIllegalStateException().isThrownBy(() -> Bridge.start(server, broker, clock));
    }

    @Test
    void aZonesNameStaysText() {
        String[] names = {"a/b", "a+b", "a#b", "a b", "a-b", "A b", "\"<b>{{ 1 }}\\", "Küche 🍳", "current"};
        start("ws2812b", names);
        assertThat(entities()).containsKeys(names);
        for (String name : names) {
            assertThat(server.light().state().look(name).isOn()).isFalse();
            broker.send(topic(name, "command"), "{\"state\":\"ON\"}");
            assertThat(server.light().state().look(name).isOn()).isTrue();
        }
    }
}
