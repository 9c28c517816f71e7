package dev.pixelwire.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pixelwire.Channel;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Points;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.server.internal.OutputPixels;
import dev.pixelwire.server.internal.mqtt.MqttHook;
import dev.pixelwire.server.internal.mqtt.MqttProvider;
import dev.pixelwire.server.internal.stage.Idle;
import dev.pixelwire.server.internal.web.SameSite;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows on a strip what lighting software sends by DDP, sACN, Art-Net or OPC, and serves a page to watch and try it.
 *
 * <pre>{@code
 * try (Strip strip = Strip.builder("pi556", 256).retry(true).open("ftdi:");
 *         Server server = Server.builder(strip, Matrix.of(strip, 16, 16))
 *                 .protocol(Protocol.DDP)
 *                 .web()
 *                 .start()) {
 *     System.out.println(server.page().orElseThrow());
 *     System.in.read();
 * }
 * }</pre>
 *
 * <p>Each pixel is held by the source of the highest priority that sends it; among equals, the one that has it keeps it
 * until it ends or times out. Its newest whole frame is shown. The server has the strip to itself from its start until it is closed. Any
 * thread may call its methods.
 */
public final class Server implements AutoCloseable {
    static {
        MqttHook.setFinder(server -> server.parts.mqtt());
    }

    private final Parts parts;

    private Server(Parts parts) {
        this.parts = parts;
    }

    /**
     * Starts the settings of a server. Open the strip with {@code retry(true)}, so that an output that fails does not
     * hold up the others.
     *
     * @param matrix a layout over the strip itself, which data fills row by row; {@code Matrix.of(strip)} for none
     */
    public static Builder builder(Strip strip, Matrix matrix) {
        requireNonNull(strip, "strip");
        requireNonNull(matrix, "matrix");
        return builder(strip, matrix, matrix);
    }

    /**
     * Like {@link #builder(Strip, Matrix)}, for a shape that is no grid. Effects and the page have the shape, and data
     * follows the chain.
     */
    public static Builder builder(Strip strip, Points points) {
        return builder(strip, points.layOver(strip), Matrix.of(strip));
    }

    static Builder builder(Strip strip, Matrix matrix, Matrix received) {
        List<Plan> plans = strip.outputs().stream().map(Strip::plan).toList();
        Builder builder = new Builder(received, plans, new Target(strip, matrix, received));
        builder.receiver.ignore(strip);
        return builder;
    }

    /** Returns the page's address, if there is a page. If it listens on every address, this names the machine. */
    public Optional<URI> page() {
        return parts.page();
    }

    /** Returns the protocols that it takes. */
    public Set<Protocol> protocols() {
        return parts.ports().keySet();
    }

    /**
     * Returns the port that a protocol listens on.
     *
     * @throws IllegalArgumentException if the server does not take that protocol
     */
    public int port(Protocol protocol) {
        Integer port = parts.ports().get(protocol);
        if (port == null) {
            throw new IllegalArgumentException(
                    "This server does not take " + protocol + ". Name it with Builder.protocol().");
        }
        return port;
    }

    /**
     * Returns the light, which the page and the HTTP API change too. It starts as the idle picture, and gives way to
     * senders unless the page says otherwise. Closing it closes the server.
     */
    public Light light() {
        return parts.light();
    }

    /** Returns its state as JSON, as {@code GET /api/status} does. */
    public String statusJson() {
        return new String(parts.statusJson(), StandardCharsets.UTF_8);
    }

    /**
     * Stops listening, waits for the frame under way, and hands the strip back with its last picture. Closing the strip
     * then darkens it.
     */
    @Override
    public void close() {
        parts.close();
    }

    private record Target(Strip strip, Matrix matrix, Matrix received) {}

    /**
     * A server's settings. Only the protocols that are named run, and the page only if it is asked for. A wrong value is
     * refused at once, for the protocols' settings with a {@link ConfigurationException}.
     */
    public static final class Builder {
        private final @Nullable Target target;
        final Receiver.Builder receiver;
        final Set<Protocol> protocols = EnumSet.noneOf(Protocol.class);
        final OutputPixels outputPixels;
        private final Map<Protocol, Integer> firstUniverses =
                new EnumMap<>(Map.of(Protocol.SACN, 1, Protocol.ARTNET, 0));

        /** By the output's index. */
        private final Map<Protocol, NavigableMap<Integer, Integer>> ownUniverses = new EnumMap<>(Protocol.class);

        final List<String> warnings = new ArrayList<>();
        final List<String> webHosts = new ArrayList<>();
        final Map<Strip, Gamma> effectGammas = new HashMap<>();
        InetAddress address = InetAddress.getLoopbackAddress();
        String name = "Pixelwire";
        int channels;
        List<Integer> webPorts = List.of();
        char @Nullable [] password;
        Idle idle = Idle.DARK;

        @Nullable
        Path state;

        private @Nullable String mqttUrl;
        private Consumer<Server> connectMqtt = server -> {};
        private final Map<String, Matrix> zones = new LinkedHashMap<>();
        Consumer<String> log = line -> System.getLogger("dev.pixelwire").log(System.Logger.Level.INFO, line);

        private Builder(Matrix layout, List<Plan> outputs, @Nullable Target target) {
            this.target = target;
            channels = outputs.stream().anyMatch(plan -> plan.channelOrder().contains(Channel.WHITE)) ? 4 : 3;
            receiver = Receiver.builder(layout.pixels().length(), channels);
            outputPixels = new OutputPixels(layout, outputs);
        }

        /** Returns settings for outputs that are not open. They can be checked, but not started. */
        static Builder planned(Matrix layout, List<Plan> outputs) {
            return new Builder(layout, outputs, null);
        }

        /**
         * Listens on this address in place of loopback; the wildcard address means every network. The page follows
         * only if it has a {@link #password}.
         */
        public Builder listen(InetAddress address) {
            receiver.listen(address);
            this.address = address;
            return this;
        }

        /** Takes a protocol on its usual port. */
        public Builder protocol(Protocol protocol) {
            return protocol(protocol, protocol.defaultPort());
        }

        /** Takes a protocol on this port; 0 means any free one. */
        public Builder protocol(Protocol protocol, int port) {
            asArgument(() -> receiver.protocol(protocol, port));
            protocols.add(protocol);
            return this;
        }

        /** Takes a protocol on its usual port. If that is in use, it is only a warning while some other can be taken. */
        Builder protocolIfFree(Protocol protocol) {
            receiver.protocolIfFree(protocol, protocol.defaultPort());
            protocols.add(protocol);
            return this;
        }

        /** Sets the sACN universe of the first pixel; by default 1. */
        public Builder sacnUniverse(int universe) {
            receiver.sacnUniverse(universe);
            firstUniverses.put(Protocol.SACN, universe);
            return this;
        }

        /** Sets the Art-Net universe of the first pixel; by default 0. */
        public Builder artnetUniverse(int universe) {
            receiver.artnetUniverse(universe);
            firstUniverses.put(Protocol.ARTNET, universe);
            return this;
        }

        /**
         * Has one of the strip's outputs begin on an sACN universe of its own, and those after it follow on. They take
         * their own pixels from there, in the order in which the layout's rows have them; its gaps then take no slots.
         */
        public Builder sacnUniverse(Strip output, int universe) {
            return ownUniverse(Protocol.SACN, indexOf(output), universe);
        }

        /** Like {@link #sacnUniverse(Strip, int)}, for Art-Net. */
        public Builder artnetUniverse(Strip output, int universe) {
            return ownUniverse(Protocol.ARTNET, indexOf(output), universe);
        }

        Builder ownUniverse(Protocol protocol, int output, int universe) {
            // Refuses a universe that the protocol does not have.
            Receiver.builder(1, channels).patch(protocol, universe, 0);
            ownUniverses.computeIfAbsent(protocol, first -> new TreeMap<>()).put(output, universe);
            return this;
        }

        private int indexOf(Strip output) {
            int index = requireNonNull(target).strip().outputs().indexOf(output);
            if (index < 0) {
                throw new IllegalArgumentException(output + " is not one of the strip's outputs().");
            }
            return index;
        }

        /** Sets the first pixel's slot in the first universe, from 1, which is the default. */
        public Builder startSlot(int slot) {
            receiver.startSlot(slot);
            return this;
        }

        /** Has each received pixel light this many LEDs in a row, and the last one those that are left; by default 1. */
        public Builder group(int leds) {
            receiver.group(leds);
            return this;
        }

        /** Has every one of a universe's {@link #slots} used, 510 if they are not set, so that a pixel may lie in two. */
        public Builder splitPixels(boolean split) {
            receiver.splitPixels(split);
            return this;
        }

        /** Sets how many slots of each universe are used; by default as many as hold whole pixels. */
        public Builder slots(int slots) {
            receiver.slots(slots);
            return this;
        }

        /** Sets the size of a value, 8 (the default) or 16 bits, where the protocol does not state it. */
        public Builder bits(int bits) {
            receiver.bits(bits);
            return this;
        }

        /** Sets 3 for RGB or 4 for RGBW, where the protocol does not state it; by default 4 if an LED has white. */
        public Builder channels(int channels) {
            asArgument(() -> receiver.channels(channels));
            this.channels = channels;
            return this;
        }

        /** Sets the DDP offset of the first pixel, in bytes; by default 0. */
        public Builder ddpOffset(long bytes) {
            receiver.ddpOffset(bytes);
            return this;
        }

        /** Takes pixels only from the addresses given so, each a number or a range such as {@code 192.0.2.0/24}. */
        public Builder allow(String addressOrCidr) {
            requireNonNull(addressOrCidr, "addressOrCidr");
            receiver.allow(addressOrCidr);
            return this;
        }

        /** Sets the name on the page and in replies to discovery. */
        public Builder name(String name) {
            receiver.name(requireNonNull(name, "name"));
            this.name = name;
            return this;
        }

        /** Callers are promised this exception for a port and for the channels. */
        private static void asArgument(Runnable setting) {
            try {
                setting.run();
            } catch (ConfigurationException wrong) {
                throw new IllegalArgumentException(wrong.getMessage(), wrong);
            }
        }

        /** Serves the page on port 4080 or, with a warning, on a free port if that one is taken. */
        public Builder web() {
            webPorts = List.of(4080, 0);
            return this;
        }

        /** Serves the page on this port; 0 means any free one. */
        public Builder web(int port) {
            webPorts = List.of(Ranges.check("port", port, 0, 65_535));
            return this;
        }

        /** Lets the page answer to this host name too, besides IP addresses, localhost and the machine's own name. */
        public Builder webHost(String name) {
            webHosts.add(SameSite.checkName(name));
            return this;
        }

        /** Has the page and its API ask for this password. The array is copied. */
        public Builder password(char[] password) {
            if (password.length == 0) {
                throw new IllegalArgumentException("The page's password is empty. Give one, or none at all.");
            }
            this.password = password.clone();
            return this;
        }

        void mqtt(String url) {
            connectMqtt = MqttProvider.find().prepare(url, null);
            mqttUrl = url;
        }

        void mqttPassword(char[] password) {
            if (mqttUrl == null) {
                throw new IllegalArgumentException("No broker is named. Set mqtt too.");
            }
            connectMqtt = MqttProvider.find().prepare(mqttUrl, password);
        }

        /** Plays an effect while nobody sends, in place of darkness. */
        public Builder idle(Effect effect) {
            idle = Idle.of(requireNonNull(effect, "effect"));
            return this;
        }

        /** Shows a colour while nobody sends, in place of darkness. */
        public Builder idleColour(Pixel colour) {
            idle = Idle.of(requireNonNull(colour, "colour"));
            return this;
        }

        /**
         * Adds a zone to the {@linkplain Server#light light}, as {@link Light.Builder#zone(String, Matrix)} does. With
         * none, the whole layout is one.
         */
        public Builder zone(String name, Matrix matrix) {
            givenZones().add(name, matrix);
            zones.put(name, matrix);
            return this;
        }

        private Zones givenZones() {
            Zones given = new Zones(requireNonNull(target).strip());
            zones.forEach(given::add);
            return given;
        }

        Zones zones() {
            Zones all = givenZones();
            if (all.isEmpty()) {
                all.add(Zones.USUAL_NAME, requireNonNull(target).matrix());
            }
            return all;
        }

        /**
         * Keeps what is chosen for the light in a file, and starts from that. It is written within five seconds of a
         * change, on closing, and when Java exits. The file and its directory need not exist. An app's own effect
         * and a text's style are not kept.
         */
        public Builder state(Path file) {
            state = requireNonNull(file, "file");
            return this;
        }

        /** Keeps the last frame received while nobody sends, in place of darkness. */
        public Builder idleHold() {
            idle = Idle.HOLD;
            return this;
        }

        /**
         * Sets the gamma of effects and the page's colour on one of the strip's outputs. By default it is the output's
         * own, or {@link Gamma#SRGB} if that is {@link Gamma#NONE}. Received data always has the output's own gamma,
         * and the test pattern none.
         */
        public Builder effectGamma(Strip output, Gamma gamma) {
            indexOf(output);
            effectGammas.put(output, requireNonNull(gamma, "gamma"));
            return this;
        }

        /**
         * Takes the log in place of the logger {@code dev.pixelwire}: one line of plain text at a time, on a thread of
         * its own, so that a slow reader delays nothing else.
         */
        public Builder onLog(Consumer<String> log) {
            this.log = requireNonNull(log, "log");
            return this;
        }

        /**
         * Starts a server, which is listening when this returns. On failure nothing is left running.
         *
         * @throws IllegalArgumentException if there is neither a protocol nor a page
         * @throws ConfigurationException if the pixels run past a protocol's last universe, or outputs' universes overlap
         * @throws DeviceException if a port is taken, the address is not this machine's, or the state file is no plain
         *     file or is another server's
         */
        public Server start() {
            check();
            Target leds = requireNonNull(target);
            Server server = new Server(new Parts(this, leds.strip(), leds.matrix(), leds.received()));
            try {
                connectMqtt.accept(server);
            } catch (RuntimeException | Error failure) {
                server.close();
                throw failure;
            }
            return server;
        }

        private void patch(Protocol protocol, int lastOutput) {
            NavigableMap<Integer, Integer> starts = new TreeMap<>(requireNonNull(ownUniverses.get(protocol)));
            starts.putIfAbsent(0, firstUniverses.get(protocol));
            starts.headMap(lastOutput, true).forEach((output, universe) -> {
                int[] pixels =
                        outputPixels.of(output, requireNonNullElse(starts.higherKey(output), outputPixels.outputs()));
                if (pixels.length > 0) {
                    receiver.patch(protocol, universe, pixels);
                }
            });
        }

        /** Refuses the universes that begin at this output or an earlier one, if they overlap or run too high. */
        void checkPatch(Protocol protocol, int lastOutput) {
            if (protocols.contains(protocol)) {
                patch(protocol, lastOutput);
                receiver.check();
            }
        }

        /** Refuses all that can be known without opening a port. */
        void check() {
            if (!protocols.isEmpty()) {
                ownUniverses.keySet().forEach(protocol -> patch(protocol, outputPixels.outputs()));
                receiver.check();
            } else if (webPorts.isEmpty()) {
                throw new IllegalArgumentException("There is nothing to serve. Name a protocol, or the page.");
            } else if (password != null) {
                // The page alone listens there, and the rule for the address is the same.
                Receiver.builder(1, channels).listen(address).check();
            }
        }
    }
}
