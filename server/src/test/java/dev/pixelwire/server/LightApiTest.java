package dev.pixelwire.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LightApiTest {
    private final Strip strip = Strip.open("pi556", 2, "sim:");
    private final Server server = Server.builder(strip, Matrix.of(strip))
            .zone("Shelf", Matrix.of(strip.segment(0, 1)))
            .zone("Desk", Matrix.of(strip.segment(1, 1)))
            .web(0)
            .onLog(line -> {})
            .start();
    private final Client client = new Client(server);

    @AfterEach
    void close() {
        server.close();
        strip.close();
    }

    private Look post(String json) {
        Client.Response response = client.post("/api/light", json);
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return server.light().state().look("Desk");
    }

    @Test
    void aChangeIsMergedIntoOneZoneOrAll() {
        post("{'zone': 'Desk', 'colour': 'red'}");
        client.awaitPixels("[0,0,0,0],[255,0,0,0]");
        post("{'on': true}");
        client.awaitPixels("[255,255,255,0],[255,0,0,0]");
        post("{'on': false}");
        assertThat(post("{'zone': 'Desk', 'colour': 'blue'}").isOn()).isFalse();
        client.awaitPixels("[0,0,0,0],[0,0,0,0]");
        client.awaitStatus("'holder':'page'");
        assertThat(client.get("/api/light").body().replace('"', '\''))
                .contains(
                        "{'name':'Desk','on':false,'brightness':1.0,'colour':'#0000ff','kelvin':null,'effect':null,"
                                + "'palette':null,'speed':1.0",
                        "'givesWay':true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'text': null}", "{'text': ''}", "{'clock': ''}", "{'effect': 'off'}", "{'kelvin': null}"})
    void takingSomethingAwayDoesNotSwitchAnIdleZoneOn(String change) {
        assertThat(post(change).isOn()).isFalse();
    }

    @Test
    void aPaletteGoesWithItsEffectAndAColourEndsIt() {
        assertThat(post("{'effect': 'fire', 'palette': 'ice', 'speed': 2}").palette())
                .contains(Palette.named("ice"));
        assertThat(post("{'brightness': 0.5}").palette()).isPresent();
        assertThat(post("{'palette': null}").palette()).isEmpty();
        assertThat(post("{'effect': 'fire', 'colour': 'red'}").palette()).contains(Palette.of(Pixel.RED));
        Look plasma = post("{'effect': 'plasma'}");
        assertThat(plasma.effect()).contains(Effects.plasma());
        assertThat(plasma.palette()).isEmpty();
        assertThat(plasma.speed()).isEqualTo(2);
        assertThat(post("{'kelvin': 2700}").effect()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'kelvin': 2700, 'brightness': 0.3, 'clock': 'HH:mm'}",
                "{'effect': 'fire', 'palette': 'ice', 'speed': 0.5, 'text': '<b>'}",
                "{'effect': 'twinkle', 'colour': '0,0,0,0,200', 'on': false}"
            })
    void whatIsReadCanBePostedToAnotherZone(String change) {
        post(change.replace("{", "{'zone': 'Shelf', "));
        post(client.get("/api/light").body().replaceAll(".*\"Shelf\",(.*?),\"width\".*", "{'zone': 'Desk', $1}"));
        assertThat(server.light().state().look("Desk"))
                .isEqualTo(server.light().state().look("Shelf"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'on': true, 'brightness': 2}",
                "{'on': true, 'zone': 'Attic', 'givesWay': false}",
                "{'on': true, 'fade': -1}",
                "{'on': true, 'name': 'Desk'}",
                "{'colour': 'red', 'kelvin': 2700}",
                "{'effect': 'fyre'}",
                "{'on': 'yes'}"
            })
    void aWrongChangeChangesNothing(String change) {
        String before = client.get("/api/light").body();
        assertThat(client.post("/api/light", change).status()).isEqualTo(400);
        assertThat(client.get("/api/light").body()).isEqualTo(before);
    }

    @Test
    void releaseEndsAFadeUnderWay() {
        post("{'colour': 'red'}");
        client.awaitPixels("[255,0,0,0],[255,0,0,0]");
        post("{'on': false, 'fade': 3600}");
        client.post("/api/release", "{}");
        client.awaitPixels("[0,0,0,0],[0,0,0,0]");
    }

    @Test
    void theReleasedRoutesChangeTheSameState() {
        client.post("/api/show", "{'effect': 'fire', 'speed': 3}");
        assertThat(client.get("/api/light").body())
                .contains("\"effect\":\"fire\"", "\"speed\":3.0", "\"givesWay\":false");
        client.post("/api/release", "{}");
        assertThat(server.light().state().look().isOn()).isFalse();
        client.awaitStatus("'holder':'idle'");
    }
}
