package dev.pixelwire.server.internal.mqtt;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.server.Server;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.server.internal.json.Json;
import dev.pixelwire.server.internal.status.Status;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the MQTT module has of a server beyond its public methods. */
public final class MqttHook {
    private static @Nullable Function<Server, MqttHook> finder;

    private final String id;
    private final Status status;
    private final Journal journal;
    private @Nullable Runnable stop;
    private boolean closed;

    public MqttHook(String id, Status status, Journal journal) {
        this.id = id;
        this.status = status;
        this.journal = journal;
    }

    /** {@link Server} hands over the way in, which apps are not to have. */
    public static void setFinder(Function<Server, MqttHook> way) {
        finder = way;
    }

    public static MqttHook of(Server server) {
        return requireNonNull(finder).apply(server);
    }

    /** Adds a client's report to the status, and has the server stop that client when it closes. */
    public synchronized void attach(Json.Fields report, Runnable stop) {
        if (closed) {
            throw new IllegalStateException("The server is closed. Start a new one.");
        }
        if (this.stop != null) {
            throw new IllegalStateException("This server has an MQTT client already. Close that one first.");
        }
        this.stop = stop;
        status.setMqtt(report);
    }

    public synchronized void detach() {
        stop = null;
        status.setMqtt(null);
    }

    /** Returns 32 hexadecimal digits by which Home Assistant knows this server again. */
    public String id() {
        return id;
    }

    public String name() {
        return status.name();
    }

    public int whites(String zone) {
        return status.whites(zone);
    }

    public double milliamps() {
        return status.milliamps();
    }

    public void say(String line) {
        journal.say(line);
    }

    public void close() {
        Runnable last;
        synchronized (this) {
            closed = true;
            last = stop;
        }
        if (last != null) {
            last.run();
        }
    }
}
