package dev.pixelwire.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.net.Protocol;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTTP side. The page's own behaviour is tested in a browser, by .ci/page. */
@Timeout(60)
class PageTest {
    private static final String JSON = "Content-Type: application/json";

    private final List<String> log = new CopyOnWriteArrayList<>();
    private Strip strip;
    private Server server;

    /** One LED, and a gap beside it. */
    private Client serve(String address, UnaryOperator<Server.Builder> settings) {
        strip = Strip.open("pi556", 1, address);
        Matrix matrix = Matrix.mapped(strip, 2, 1, new int[] {0, Pixels.GAP});
        server = settings.apply(Server.builder(strip, matrix).web(0).onLog(log::add))
                .start();
        return new Client(server);
    }

    private Client serve() {
        return serve("sim:", UnaryOperator.identity());
    }

    @AfterEach
    void close() {
        server.close();
        strip.close();
    }

    @Test
    void thePageComesWithAPolicyThatAllowsNothingFromElsewhere() {
        Client client = serve();
        Client.Response page = client.get("/");
        assertThat(page.head())
                .contains("text/html", "default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("unsafe");
        assertThat(page.body()).contains("<title>Pixelwire").doesNotContain("//");
        assertThat(client.request("HEAD /", "", "Host: localhost").status()).isEqualTo(200);
        for (String path : List.of("/Routes.class", "/../page.js", "/api", "/api/status/")) {
            assertThat(client.get(path).status()).as(path).isEqualTo(404);
        }
    }

    @ParameterizedTest
    @CsvSource({"sim:", "null:"})
    void thePictureIsWhatTheEyeSeesAndIsNotSentTwice(String address) {
        Client client =
                serve(address, builder -> builder.protocol(Protocol.DDP, 0).idleHold());
        client.ddp(255, 128, 0, 9, 9, 9);
        // Half of the light is 188 on a screen.
        Client.await(() -> hex(client.get("/api/picture")).substring(8), "ffbc00ff" + "00000000");
        Client.await(
                () -> {
                    String number = hex(client.get("/api/picture")).substring(0, 8);
                    return hex(client.get("/api/picture?seen=" + Long.parseLong(number, 16)))
                            .equals(number);
                },
                "true");
    }

    private static String hex(Client.Response response) {
        return HexFormat.of().formatHex(response.body().getBytes(ISO_8859_1));
    }

    @Test
    void aColourBrightnessAndReleaseReachTheLeds() {
        Client client = serve();
        assertThat(client.post("/api/show", "{'colour':'#ff8000'}").body()).contains("\"holder\":\"page\"");
        client.awaitPixels("[255,55,0,0],null");
        client.post("/api/brightness", "{'brightness':0.2}");
        client.awaitPixels("[51,11,0,0],null");
        assertThat(client.post("/api/release", "").body()).contains("\"holder\":\"idle\"", "\"page\":null");
        client.awaitPixels("[0,0,0,0],null");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "brightness | {'brightness':1.5} | 0 to 1",
                "brightness | {'brightness':1e999} | 0 to 1",
                "brightness | {'brightness':'1'} | must be a number",
                "brightness | {'brightnes':1} | Did you mean brightness?",
                "brightness | {'brightness':0,'brightness':1} | Duplicate",
                "show | {'effect':'fier'} | fire",
                "show | {'effect':'fire','speed':0} | speed must be",
                "show | {'effect':'fire','colour':'red','palette':'red,blue'} | not both",
                "show | {'colour':'255'} | #225555",
                "show | {'colour':'reddish'} | reddish",
                "show | {'colour':'red','test':true} | no meaning here",
                "show | {'colour':['red']} | must be a string",
                "show | {} | Say what to show",
                "show | {'colour':'red' | not JSON: Unexpected end-of-input: expected close marker for Object.",
                "show | {'colour':'red'}{} | one JSON object",
                "show | [] | one JSON object"
            })
    void aWrongRequestChangesNothingAndSaysWhy(String path, String json, String words) {
        Client.Response response = serve().post("/api/" + path, json);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).startsWith("{\"error\":").contains(words);
        assertThat(server.statusJson()).contains("\"page\":null", "\"brightness\":1.0");
    }

    @Test
    void anotherSiteCanNeitherDriveNorReadIt() {
        Client client = serve();
        String red = "{\"colour\":\"red\"}";
        assertThat(List.of(
                        client.request("POST /api/show", red, "Host: localhost", JSON, "Origin: http://other.test"),
                        client.request("POST /api/show", red, "Host: other.test", JSON),
                        client.request("GET /api/status", "", "Host: other.test"),
                        client.request("POST /api/show", red, "Host: localhost", "Content-Type: text/plain"),
                        client.get("/api/show"),
                        client.post("/api/show", red + " ".repeat(4096))))
                .extracting(Client.Response::status)
                .containsExactly(403, 403, 403, 415, 405, 413);
        assertThat(server.statusJson()).contains("\"page\":null");
    }

    @Test
    void aPasswordGuardsEveryPath() {
        Client client = serve("sim:", builder -> builder.password("open sesame".toCharArray()));
        for (String path : List.of("/", "/page.js", "/api/status", "/api/pixels", "/api/picture")) {
            assertThat(client.get(path).head()).as(path).contains("401", "Basic realm");
        }
        assertThat(client.post("/api/show", "{'test':true}").status()).isEqualTo(401);
        // The example in RFC 7617.
        String aladdin = "Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";
        assertThat(client.request("GET /api/status", "", "Host: localhost", aladdin)
                        .body())
                .contains("\"page\":null")
                .doesNotContain("sesame");
    }

    @Test
    void thePagesScriptHearsOfAnOldPasswordWithoutTheBrowserAsking() {
        Client client = serve("sim:", builder -> builder.password("new".toCharArray()));
        String old = "Authorization: Basic Om9sZA==";
        String script = "X-Requested-With: fetch";
        assertThat(client.request("GET /api/status", "", "Host: localhost", old, script)
                        .head())
                .contains("401")
                .doesNotContain("Basic realm");
        assertThat(client.request("GET /api/status", "", "Host: localhost", script)
                        .head())
                .contains("Basic realm");
        assertThat(client.request("GET /", "", "Host: localhost", old).head()).contains("Basic realm");
    }

    @ParameterizedTest
    @CsvSource({"Warm White, 2700", "3200K, 3200", "white, null"})
    void aColourThatNamesATemperatureSetsIt(String colour, String kelvin) {
        assertThat(serve().post("/api/light", "{'colour':'" + colour + "'}").body())
                .contains("\"kelvin\":" + kelvin);
    }

    @Test
    void withoutAPasswordThePageStaysOnLoopbackAndSaysHowToOpenIt() {
        serve("sim:", builder -> builder.listen(new InetSocketAddress(0).getAddress()));
        assertThat(server.page().orElseThrow()).hasHost("127.0.0.1");
        Client.await(() -> log, "PIXELWIRE_PASSWORD");
    }

    @Test
    void stalledBrowsersAreCutOffForOthersAndCostTheLedsNothing() throws IOException {
        Client client =
                serve("sim:", builder -> builder.protocol(Protocol.DDP, 0).idleHold());
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 20; i++) {
                stalled.add(client.connect());
                String start = i % 2 == 0
                        ? "GET / HTTP/1.1\r\nHo"
                        : "POST /api/show HTTP/1.1\r\nHost: localhost\r\n" + JSON + "\r\nContent-Length: 9\r\n\r\n{";
                stalled.get(i).getOutputStream().write(start.getBytes(ISO_8859_1));
            }
            client.ddp(1, 2, 3, 0, 0, 0);
            client.awaitPixels("[1,2,3,0],null");
            assertThat(stalled.get(0).getInputStream().read()).isEqualTo(-1);
            assertThat(stalled.get(1).getInputStream().read()).isEqualTo(-1);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }
}
