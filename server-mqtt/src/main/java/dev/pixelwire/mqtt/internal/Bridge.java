package dev.pixelwire.mqtt.internal;

import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.server.Server;
import dev.pixelwire.server.internal.mqtt.MqttHook;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps a server connected. Only its own loop waits for the broker, and the light merely wakes that. */
public final class Bridge {
    private static final long FIRST_PAUSE = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(15);

    /** However fast the light changes, its state is published only this often. */
    private static final long LEAST_GAP = TimeUnit.MILLISECONDS.toNanos(50);

    private record Live(Session session, Broker.Connection connection, long since) {}

    private final Broker broker;
    private final Scheduler clock;
    private final MqttHook hook;
    private final Discovery discovery;
    private final Commands commands;
    private final Report report;
    private final Scheduler.Loop loop;
    private Runnable stopWatching = () -> {};
    private volatile boolean closed;

    // The loop's, until that has stopped.
    private @Nullable Live live;
    private long notBefore;
    private long pause = FIRST_PAUSE;

    private Bridge(Server server, Broker broker, Scheduler clock) {
        this.broker = broker;
        this.clock = clock;
        hook = MqttHook.of(server);
        Topics topics = new Topics(hook.id());
        Map<String, Zone> zones = new LinkedHashMap<>();
        for (String name : server.light().state().zones().keySet()) {
            Zone zone = new Zone(name, Topics.slug(name), hook.whites(name));
            zones.put(zone.slug(), zone);
        }
        report = new Report(broker.url(), topics.root(), hook::say);
        discovery = new Discovery(topics, hook.name(), zones.values());
        commands = new Commands(server.light(), zones, report);
        loop = clock.loop("pixelwire-mqtt", this::step);
    }

    public static Bridge start(Server server, Broker broker, Scheduler clock) {
        Bridge bridge = new Bridge(server, broker, clock);
        bridge.begin();
        return bridge;
    }

    private synchronized void begin() {
        hook.attach(report, this::close);
        stopWatching = commands.light().watch(state -> loop.wake());
        loop.wake();
    }

    private long step() {
        if (clock.nanos() < notBefore) {
            return notBefore;
        }
        try {
            long next = live == null ? connect() : live.session().update(live.connection());
            notBefore = clock.nanos() + LEAST_GAP;
            return next;
        } catch (IOException failure) {
            return retryLater(String.valueOf(failure.getMessage()));
        } catch (RuntimeException | LinkageError failure) {
            return retryLater("The client failed with " + failure + ".");
        }
    }

    private long connect() throws IOException {
        Session session = new Session(discovery, commands, hook::milliamps, clock, loop::wake);
        Broker.Connection connection = session.connect(broker);
        live = new Live(session, connection, clock.nanos());
        session.subscribe(connection);
        long next = session.update(connection);
        report.connected();
        return next;
    }

    private long retryLater(String why) {
        if (!closed) {
            report.failed(why);
        }
        if (live != null) {
            // One that is thrown out at once must not come back ever so fast.
            pause = clock.nanos() - live.since() > LONGEST_PAUSE ? FIRST_PAUSE : pause;
            live.connection().close(true);
            live = null;
        }
        notBefore = clock.nanos() + pause;
        pause = Math.min(2 * pause, LONGEST_PAUSE);
        return notBefore;
    }

    public void close() {
        end(false);
    }

    public boolean withdraw() {
        return end(true);
    }

    /** Returns whether the last words were sent. */
    private synchronized boolean end(boolean withdraws) {
        if (closed) {
            return false;
        }
        closed = true;
        stopWatching.run();
        broker.hurry();
        loop.stop();
        try {
            return live != null && leave(live, withdraws);
        } finally {
            hook.detach();
        }
    }

    private static boolean leave(Live last, boolean withdraws) {
        boolean sent = false;
        try {
            if (withdraws) {
                last.session().clearAll(last.connection());
            } else {
                last.session().sayGoodbye(last.connection());
            }
            sent = true;
        } catch (IOException gone) {
            // The will then says that we are offline.
        } finally {
            last.connection().close(!sent);
        }
        return sent;
    }
}
