package dev.pixelwire.server;

import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.SlotRange;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.server.internal.NetworkInput;
import dev.pixelwire.server.internal.Threads;
import dev.pixelwire.server.internal.mqtt.MqttHook;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Lighting;
import dev.pixelwire.server.internal.stage.Outputs;
import dev.pixelwire.server.internal.stage.Stage;
import dev.pixelwire.server.internal.state.Ids;
import dev.pixelwire.server.internal.state.Memory;
import dev.pixelwire.server.internal.status.Leds;
import dev.pixelwire.server.internal.status.Status;
import dev.pixelwire.server.internal.web.Controls;
import dev.pixelwire.server.internal.web.Password;
import dev.pixelwire.server.internal.web.Routes;
import dev.pixelwire.server.internal.web.SameSite;
import dev.pixelwire.server.internal.web.WebServer;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Puts a server's parts together, and stops them in the opposite order. */
final class Parts {
    private static final LongSupplier CLOCK = Scheduler.SYSTEM::nanos;

    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final Map<Protocol, Integer> ports;
    private final Lighting lighting;
    private final Status status;
    private final MqttHook mqtt;
    private final Optional<URI> page;

    Parts(Server.Builder settings, Strip strip, Matrix matrix, Matrix received) {
        try {
            Journal journal = new Journal(settings.log, CLOCK);
            stops.push(journal::close);
            settings.warnings.forEach(journal::say);
            Outputs outputs = new Outputs(strip, settings.effectGammas);
            Desk desk = new Desk(received.pixels().length(), settings.idle.holds(), CLOCK);
            lighting = new Lighting(outputs, settings.zones(), settings.idle, desk, Scheduler.SYSTEM, this::close);
            String derivedId = Ids.derived(settings.name);
            String id = settings.state == null ? derivedId : remember(settings.state, derivedId, outputs, journal);
            Stage stage = new Stage(outputs, received, desk, lighting, journal::say, Scheduler.SYSTEM);
            NetworkInput input = new NetworkInput(desk, journal);
            List<Map<Protocol, SlotRange>> slots = strip.outputs().stream()
                    .<Map<Protocol, SlotRange>>map(output -> new EnumMap<>(Protocol.class))
                    .toList();
            ports = receive(settings, input, journal, slots);
            Leds leds = new Leds(matrix, !received.equals(matrix), outputs, stage, CLOCK);
            Status.Setup setup = new Status.Setup(settings.name, settings.address, ports, settings.channels, slots);
            status = new Status(setup, desk, lighting, stage, leds, input, journal, CLOCK);
            Routes routes = new Routes(status, leds, new Controls(desk, outputs, lighting));
            page = settings.webPorts.isEmpty() ? Optional.empty() : Optional.of(serve(settings, routes, journal));
            stage.start();
            stops.push(stage::close);
            stops.push(Threads.every(1000, "pixelwire-chores", () -> {
                desk.review();
                status.measureRates();
            }));
            mqtt = new MqttHook(id, status, journal);
            stops.push(mqtt::close);
        } catch (RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    /** Returns the id. A signal ends Java without closing the server, and the last change is to be kept then too. */
    private String remember(Path file, String derivedId, Outputs outputs, Journal journal) {
        Memory memory = new Memory(file, derivedId, lighting, outputs, journal::say, Scheduler.SYSTEM);
        stops.push(memory::close);
        stops.push(Threads.atExit("pixelwire-state-exit", () -> {
            memory.save();
            journal.close();
        }));
        return memory.id();
    }

    /** Returns the ports, and fills in the slots that reach each output. */
    private Map<Protocol, Integer> receive(
            Server.Builder settings, NetworkInput input, Journal journal, List<Map<Protocol, SlotRange>> slots) {
        Map<Protocol, Integer> bound = new EnumMap<>(Protocol.class);
        if (!settings.protocols.isEmpty()) {
            Receiver receiver = settings.receiver.open(input);
            stops.push(receiver::close);
            receiver.warnings().forEach(journal::say);
            receiver.protocols().forEach(protocol -> bound.put(protocol, receiver.port(protocol)));
            for (int output = 0; output < slots.size(); output++) {
                int[] pixels = settings.outputPixels.of(output, output + 1);
                Map<Protocol, SlotRange> reaching = slots.get(output);
                for (Protocol protocol : bound.keySet()) {
                    receiver.slotsOf(protocol, pixels).ifPresent(range -> reaching.put(protocol, range));
                }
            }
        }
        return Collections.unmodifiableMap(bound);
    }

    private URI serve(Server.Builder settings, Routes routes, Journal journal) {
        Optional<Password> password =
                Optional.ofNullable(settings.password).map(secret -> new Password(secret, journal, CLOCK));
        InetAddress address = settings.address;
        if (password.isEmpty() && !address.isLoopbackAddress()) {
            address = InetAddress.getLoopbackAddress();
            journal.say("The page has no password, so only this machine can reach it. To open it to the network, set"
                    + " PIXELWIRE_PASSWORD or give --password-file FILE; an app calls password().");
        }
        WebServer web =
                new WebServer(address, settings.webPorts, new SameSite(settings.webHosts), password, routes, journal);
        stops.push(web::close);
        return web.address();
    }

    Map<Protocol, Integer> ports() {
        return ports;
    }

    Optional<URI> page() {
        return page;
    }

    MqttHook mqtt() {
        return mqtt;
    }

    Light light() {
        return lighting.light();
    }

    byte[] statusJson() {
        return status.json();
    }

    /** With no lock, since an effect may call it while another caller waits for that effect. Each stop can be repeated. */
    void close() {
        stops.forEach(Runnable::run);
    }
}
