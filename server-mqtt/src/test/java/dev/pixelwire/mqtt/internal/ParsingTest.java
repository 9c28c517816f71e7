package dev.pixelwire.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.graphics.Look;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsingTest {
    private static final Zone RGB = new Zone("Shelf", "Shelf", 0);

    private static LightJson.Command command(String json) {
        return LightJson.command(RGB, json.replace('\'', '"').getBytes(UTF_8));
    }

    private static String damaged(String text, String alphabet, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(changed.length());
            String letter = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
            changed.replace(at, at + random.nextInt(3), random.nextInt(4) == 0 ? "" : letter);
        }
        return changed.toString();
    }

    @Test
    void takesAFractionalTransition() {
        assertThat(command("{'state':'OFF','transition':0.25}").fade()).isEqualTo(Duration.ofMillis(250));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ON                                              | not JSON",
                "``                                              | asks for nothing",
                "{'state':'TOGGLE'}                              | ON or OFF",
                "{'state':'ON','state':'OFF'}                    | Duplicate",
                "{'state':'ON','flash':2}                        | 'flash'",
                "{'brightness':'5'}                              | must be a number",
                "{'brightness':1e999}                            | brightness",
                "{'color_temp':370}                              | color_temp",
                "{'color':'red'}                                 | must be an object",
                "{'color':{'r':1,'g':2}}                         | r, g and b",
                "{'color':{'r':1,'g':2,'b':3,'w':4}}             | 'w'",
                "{'color':{'color':{}}}                          | color must be",
                "{'color':{'r':1,'g':2,'b':3},'color_temp':3000} | not both",
                "{'effect':'fier'}                               | fire",
                "{'state':'ON','transition':-1}                  | transition"
            })
    void refusesAWrongCommandWithItsReason(String json, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> command(json)).withMessageContaining(reason);
    }

    @Test
    void aDamagedCommandIsRefusedOrGivesAStateThatCanBeSentBack() {
        Random random = new Random(22);
        String whole =
                "{'state':'ON','brightness':128,'color':{'r':255,'g':10,'b':0},'effect':'fire','transition':1.5}";
        int obeyed = 0;
        for (int i = 0; i < 10_000; i++) {
            LightJson.Command command;
            try {
                command = command(damaged(whole, "{}[]':,.-e0123456789 \\\0ü", random));
            } catch (IllegalArgumentException refused) {
                assertThat(refused.getMessage()).isNotBlank();
                continue;
            }
            obeyed++;
            byte[] state = LightJson.state(RGB, command.change().apply(Look.DARK));
            assertThat(LightJson.state(
                            RGB, LightJson.command(RGB, state).change().apply(Look.DARK)))
                    .isEqualTo(state);
        }
        assertThat(obeyed).isBetween(50, 5000);
    }

    @Test
    void slugsAreFixedSafeAndNeverShared() {
        assertThat(Topics.slug("TV wall")).isEqualTo("TV-wall");
        assertThat(Topics.slug("Küche")).isEqualTo("K_fc_che");
        Random random = new Random(22);
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < 10_000; i++) {
            String name = damaged("_2d_-2f_", "_- /+#2df\ud83c", random);
            String slug = Topics.slug(name);
            assertThat(slug).matches("[A-Za-z0-9_-]+");
            assertThat(names.computeIfAbsent(slug, first -> name)).isEqualTo(name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mqtt://broker, false, , broker, 1883",
        "MQTTS://me@core_mosquitto/, true, me, core_mosquitto, 8883",
        "mqtt://me@home.example@[::1]:1884, false, me@home.example, ::1, 1884",
        "mqtt://a+b%3Ac@192.0.2.1, false, a+b:c, 192.0.2.1, 1883"
    })
    void readsAUrl(String url, boolean tls, String user, String host, int port) {
        assertThat(BrokerAddress.parse(url)).isEqualTo(new BrokerAddress(tls, user, host, port));
    }

    @ParameterizedTest
    @CsvSource({
        "mqtt://me:hunter2@broker, holds a password",
        "mqtt://me:hunter2/#@broker, holds a password",
        "me:hunter2@broker, holds a password",
        "mqtt://broker?password=hunter2, malformed",
        "mqtt://me:hunter2, malformed",
        "mqtt://hunter2%@broker, user",
        "mqtt://hunter2%00@broker, user",
        "mqtt://hunter2:65536, port",
        "http://hunter2, malformed"
    })
    void refusesAUrlWithoutRepeatingIt(String url, String reason) {
        assertThatThrownBy(() -> BrokerAddress.parse(url))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void aDamagedUrlIsRefusedOrReadsTheSameAgain() {
        Random random = new Random(22);
        for (int i = 0; i < 5000; i++) {
            BrokerAddress address;
            try {
                address = BrokerAddress.parse(damaged("mqtts://zq%40zq@broker.lan:8883", ":/@[]%0a \n", random));
            } catch (ConfigurationException refused) {
                assertThat(refused).hasMessageNotContaining("zq");
                continue;
            }
            assertThat(BrokerAddress.parse(address.toString()))
                    .isEqualTo(new BrokerAddress(address.tls(), null, address.host(), address.port()));
        }
    }
}
