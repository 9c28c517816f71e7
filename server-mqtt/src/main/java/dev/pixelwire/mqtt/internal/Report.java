package dev.pixelwire.mqtt.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pixelwire.server.internal.json.Json;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the server's status and log say of MQTT. */
final class Report implements Json.Fields {
    private static final int LONGEST_DETAIL = 500;

    enum Reason {
        MALFORMED,
        OVERSIZED,
        RETAINED,
        UNKNOWN_ZONE
    }

    private record Refusals(long count, String latest) {}

    private final String url;
    private final String root;
    private final Consumer<String> log;
    private final Map<Reason, Refusals> refused = new EnumMap<>(Reason.class);
    private boolean connected;
    private @Nullable String problem;
    private long connections;
    private long commands;

    Report(String url, String root, Consumer<String> log) {
        this.url = url;
        this.root = root;
        this.log = log;
    }

    synchronized void connected() {
        connected = true;
        problem = null;
        connections++;
        log.accept("Connected to the broker " + url
                + (connections == 1 ? ". The topics are under " + root + "." : " again."));
    }

    synchronized void failed(String why) {
        connected = false;
        problem = why;
        log.accept("No connection to the broker " + url + ". " + why + " It is tried again until it works.");
    }

    synchronized void obeyed() {
        commands++;
    }

    /** Only the 1st, 2nd, 4th, 8th and so on are logged, so that a flood cannot crowd out the rest of the log. */
    synchronized void refused(Reason reason, String why) {
        String detail = why.length() > LONGEST_DETAIL ? why.substring(0, LONGEST_DETAIL) + "..." : why;
        long count = refused.getOrDefault(reason, new Refusals(0, "")).count() + 1;
        refused.put(reason, new Refusals(count, detail));
        if (Long.bitCount(count) == 1) {
            log.accept("An MQTT command was refused (" + words(reason) + ", " + count + " so far). " + detail);
        }
    }

    private static String words(Reason reason) {
        return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public synchronized void write(JsonGenerator json) throws IOException {
        json.writeStringField("broker", url);
        json.writeStringField("topic", root);
        json.writeStringField("state", connected ? "connected" : problem == null ? "connecting" : "retrying");
        json.writeStringField("problem", problem);
        json.writeNumberField("connections", connections);
        json.writeNumberField("commands", commands);
        Json.objects(json, "refused", refused.entrySet(), entry -> {
            json.writeStringField("reason", words(entry.getKey()));
            json.writeNumberField("count", entry.getValue().count());
            json.writeStringField("latest", entry.getValue().latest());
        });
    }
}
