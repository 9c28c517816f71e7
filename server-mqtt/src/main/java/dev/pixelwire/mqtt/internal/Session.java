package dev.pixelwire.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.graphics.Light;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.server.internal.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One connection, and what has been said on it. The network's thread tells it, and the bridge's loop does the rest. */
final class Session implements Broker.Listener {
    private static final byte[] ONLINE = "online".getBytes(UTF_8);
    private static final byte[] OFFLINE = "offline".getBytes(UTF_8);
    private static final byte[] CLEARED = {};

    /** Home Assistant records every value, and an effect changes the current with every frame. */
    private static final long CURRENT_PERIOD = TimeUnit.SECONDS.toNanos(5);

    private final Discovery discovery;
    private final Topics topics;
    private final Commands commands;
    private final DoubleSupplier milliamps;
    private final Scheduler clock;
    private final Runnable wake;
    private final Map<String, byte[]> said = new HashMap<>();
    private final Set<String> goneSlugs = ConcurrentHashMap.newKeySet();
    private final AtomicLong announceAt = new AtomicLong();
    private long currentAt;
    private volatile @Nullable String loss;

    Session(Discovery discovery, Commands commands, DoubleSupplier milliamps, Scheduler clock, Runnable wake) {
        this.discovery = discovery;
        this.commands = commands;
        this.milliamps = milliamps;
        this.clock = clock;
        this.wake = wake;
        topics = discovery.topics();
    }

    Broker.Connection connect(Broker broker) throws IOException {
        return broker.connect(topics.device(), topics.availability(), OFFLINE, this);
    }

    void subscribe(Broker.Connection connection) throws IOException {
        // The states that the broker has kept show which zones there were.
        connection.subscribe(topics.state("+"));
        connection.subscribe(topics.command("+"));
        connection.subscribe(Topics.BIRTH);
    }

    @Override
    public void received(String topic, byte[] payload, boolean retained) {
        String slug = topics.slugIn(topic).orElse("");
        if (topic.equals(topics.command(slug))) {
            commands.take(slug, payload, retained);
        } else if (topic.equals(topics.state(slug))) {
            if (retained && slug.matches("[\\w-]+") && !commands.zones().containsKey(slug)) {
                goneSlugs.add(slug);
                wake.run();
            }
        } else if (topic.equals(Topics.BIRTH) && !retained && Arrays.equals(payload, ONLINE)) {
            // Not at once, as every device in the house has heard the same.
            long delay =
                    TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextInt(200, 1000));
            announceAt.accumulateAndGet(clock.nanos() + delay, Math::min);
            wake.run();
        }
    }

    @Override
    public void lost(String why) {
        loss = why;
        wake.run();
    }

    /** Publishes what the broker has not been told, and returns when to look again if nothing changes. */
    long update(Broker.Connection connection) throws IOException {
        String why = loss;
        if (why != null) {
            throw new IOException(why);
        }
        long now = clock.nanos();
        if (now >= announceAt.get()) {
            announceAt.set(Scheduler.NEVER);
            said.clear();
            currentAt = now;
        }
        removeGoneZones(connection);
        if (!said.containsKey(topics.discovery())) {
            say(connection, topics.discovery(), discovery.json(List.of()));
        }
        Light.State state = commands.light().state();
        for (Zone zone : discovery.zones()) {
            say(connection, topics.state(zone.slug()), LightJson.state(zone, state.look(zone.name())));
        }
        say(connection, topics.faults(), Json.object(json -> {
            json.writeNumberField("count", state.faults().size());
            Json.strings(json, "faults", state.faults());
        }));
        if (now >= currentAt) {
            currentAt = now + CURRENT_PERIOD;
            say(
                    connection,
                    topics.current(),
                    Long.toString(Math.round(milliamps.getAsDouble())).getBytes(UTF_8));
        }
        say(connection, topics.availability(), ONLINE);
        return Math.min(currentAt, announceAt.get());
    }

    private void removeGoneZones(Broker.Connection connection) throws IOException {
        List<String> gone = List.copyOf(goneSlugs);
        if (!gone.isEmpty()) {
            connection.publish(topics.discovery(), discovery.json(gone));
            said.remove(topics.discovery());
            for (String slug : gone) {
                connection.publish(topics.state(slug), CLEARED);
                goneSlugs.remove(slug);
            }
        }
    }

    private void say(Broker.Connection connection, String topic, byte[] payload) throws IOException {
        if (!Arrays.equals(said.put(topic, payload), payload)) {
            connection.publish(topic, payload);
        }
    }

    void sayGoodbye(Broker.Connection connection) throws IOException {
        update(connection);
        connection.publish(topics.availability(), OFFLINE);
    }

    void clearAll(Broker.Connection connection) throws IOException {
        List<String> all =
                new ArrayList<>(List.of(topics.discovery(), topics.availability(), topics.current(), topics.faults()));
        discovery.zones().forEach(zone -> all.add(topics.state(zone.slug())));
        goneSlugs.forEach(slug -> all.add(topics.state(slug)));
        for (String topic : all) {
            connection.publish(topic, CLEARED);
        }
    }
}
