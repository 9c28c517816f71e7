package dev.pixelwire.server.internal.web;

import com.sun.net.httpserver.HttpExchange;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.server.internal.json.Body;
import dev.pixelwire.server.internal.status.Leds;
import dev.pixelwire.server.internal.status.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** What each path gives or does. */
public final class Routes {
    private final Status status;

    /** Each takes the query. */
    private final Map<String, Function<String, Reply>> reads = new HashMap<>();

    private final Map<String, Consumer<Body>> changes;

    public Routes(Status status, Leds leds, Controls controls) {
        this.status = status;
        file("/", "index.html", "text/html");
        file("/page.css", "page.css", "text/css");
        file("/icon.svg", "icon.svg", "image/svg+xml");
        for (String script :
                List.of("page", "api", "changes", "controls", "dom", "fields", "lamp", "picture", "state")) {
            file("/" + script + ".js", script + ".js", "text/javascript");
        }
        reads.put("/api/status", query -> Reply.json(status.json()));
        reads.put("/api/light", query -> Reply.json(status.lightJson()));
        reads.put("/api/effects", query -> Reply.json(controls.choices()));
        reads.put("/api/pixels", query -> Reply.json(leds.valuesJson(bits(query))));
        reads.put("/api/picture", query -> new Reply("application/octet-stream", leds.picture(seen(query))));
        changes = Map.of(
                "/api/light",
                controls::light,
                "/api/brightness",
                controls::brightness,
                "/api/show",
                controls::show,
                "/api/release",
                controls::release);
    }

    private void file(String path, String name, String type) {
        reads.put(path, query -> {
            try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
                return new Reply(type + "; charset=utf-8", in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static int bits(String query) {
        return switch (query) {
            case "", "bits=8" -> 8;
            case "bits=16" -> 16;
            default -> throw new IllegalArgumentException("The query can only be bits=8 or bits=16.");
        };
    }

    private static long seen(String query) {
        if (!query.matches("(seen=\\d{1,10})?")) {
            throw new IllegalArgumentException("The query can only be seen=N, with the last picture's number.");
        }
        return query.isEmpty() ? -1 : Long.parseLong(query.substring("seen=".length()));
    }

    static boolean loadsPage(HttpExchange exchange) {
        return exchange.getRequestMethod().equals("GET")
                && "/".equals(exchange.getRequestURI().getRawPath());
    }

    Reply answer(HttpExchange exchange) throws IOException, Refusal {
        String path = exchange.getRequestURI().getRawPath();
        Function<String, Reply> read = reads.get(path);
        Consumer<Body> change = changes.get(path);
        try {
            if (read != null && (change == null || !exchange.getRequestMethod().equals("POST"))) {
                require(exchange, change == null ? List.of("GET", "HEAD") : List.of("GET", "HEAD", "POST"));
                return read.apply(Objects.toString(exchange.getRequestURI().getRawQuery(), ""));
            }
            if (change != null) {
                require(exchange, List.of("POST"));
                change.accept(read(exchange));
                return read == null ? Reply.json(status.json()) : read.apply("");
            }
        } catch (IllegalArgumentException | ConfigurationException wrong) {
            throw new Refusal(400, String.valueOf(wrong.getMessage()));
        }
        throw new Refusal(404, "There is nothing here. The page is at /, and the state at /api/status.");
    }

    private static Body read(HttpExchange exchange) throws IOException, Refusal {
        // A form on another site cannot send this type, and a script there must ask first and is refused.
        String type = Objects.toString(exchange.getRequestHeaders().getFirst("Content-Type"), "");
        if (!type.matches("(?i)application/json *(;.*)?")) {
            throw new Refusal(415, "Send JSON, with the header Content-Type: application/json.");
        }
        byte[] bytes = exchange.getRequestBody().readNBytes(Body.MAX_BYTES + 1);
        if (bytes.length > Body.MAX_BYTES) {
            throw new Refusal(413, "A request may have " + Body.MAX_BYTES + " bytes at most.");
        }
        return Body.parse(bytes);
    }

    private static void require(HttpExchange exchange, List<String> methods) throws Refusal {
        if (!methods.contains(exchange.getRequestMethod())) {
            throw new Refusal(405, "Use " + methods.get(0) + " here.", Map.of("Allow", String.join(", ", methods)));
        }
    }
}
