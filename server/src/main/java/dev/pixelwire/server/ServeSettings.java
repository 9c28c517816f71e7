package dev.pixelwire.server;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.installation.internal.ServeKey;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.files.FileNames;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.internal.ListenAddress;
import dev.pixelwire.server.internal.web.PasswordFile;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * The server that an installation's {@code [serve]} table and serve's flags describe, checked before anything is
 * opened. The app must itself depend on {@code pixelwire-sdk-installation}, and as a module require {@code
 * dev.pixelwire.installation}; the rest of the server does without.
 *
 * <pre>{@code
 * Installation wall = Installation.read(Path.of("wall.toml"));
 * ServeSettings settings = ServeSettings.of(wall, Map.of("idle", "plasma"));
 * try (Strip strip = wall.open(output -> output.retry(true));
 *         Server server = settings.builder(strip).start()) {
 *     System.in.read();
 * }
 * }</pre>
 *
 * <p>As in the command, the page is on unless it is turned off, and if no protocol is turned on, so are all that are not
 * turned off and whose ports are free. The environment's {@code PIXELWIRE_PASSWORD} comes before the file's {@code password-file}, and after the
 * flag. {@code PIXELWIRE_STATE} names the state file if neither a flag nor the file does. The {@code mqtt} setting
 * needs {@code pixelwire-server-mqtt}.
 */
@SuppressWarnings("exports") // Whoever has an Installation to give reads its module already.
public final class ServeSettings {
    /** Whether these are right depends on the rest, so they are read last, and a refusal can name their line. */
    private static final Set<ServeKey> READ_LAST =
            EnumSet.of(ServeKey.LISTEN, ServeKey.SACN_UNIVERSE, ServeKey.ARTNET_UNIVERSE, ServeKey.START_SLOT);

    private final Installation installation;
    private final Map<ServeKey, String> flags;
    private final List<Consumer<Server.Builder>> steps = new ArrayList<>();
    private final Server.Builder trial;

    private ServeSettings(Installation installation, Map<ServeKey, String> flags, Map<String, String> environment) {
        this.installation = installation;
        this.flags = flags;
        List<Plan> plans =
                installation.outputs().stream().map(Installation.Output::plan).toList();
        Pixels blank = Pixels.blank(installation.length());
        trial = Server.Builder.planned(received(installation.layOver(blank), blank), plans);

        String state = environment.getOrDefault("PIXELWIRE_STATE", "");
        if (!state.isEmpty()) {
            take(step(ServeKey.STATE, state));
        }
        String password = environment.getOrDefault("PIXELWIRE_PASSWORD", "");
        Set<ServeKey> first = EnumSet.allOf(ServeKey.class);
        first.removeAll(READ_LAST);
        if (!password.isEmpty() && !flags.containsKey(ServeKey.PASSWORD_FILE)) {
            first.remove(ServeKey.PASSWORD_FILE);
            take(server -> server.password(password.toCharArray()));
        }
        first.forEach(this::apply);
        applyDefaults();
        trial.check();
        READ_LAST.forEach(this::apply);
        applyOwnUniverses(ServeKey.SACN_UNIVERSE, Protocol.SACN);
        applyOwnUniverses(ServeKey.ARTNET_UNIVERSE, Protocol.ARTNET);
    }

    /**
     * Reads and checks the settings, the password file included. It opens no device and no port.
     *
     * @param flags each by its name without the dashes, with commas between several values; they override the file
     * @throws ConfigurationException if a setting is wrong; the message gives the flag, or the file and the line
     * @throws IllegalArgumentException if every protocol and the page are turned off
     * @throws DeviceException if the password file cannot be read, or the address is not this machine's
     */
    public static ServeSettings of(Installation installation, Map<String, String> flags) {
        return of(installation, flags, System.getenv());
    }

    static ServeSettings of(Installation installation, Map<String, String> flags, Map<String, String> environment) {
        Map<ServeKey, String> known = new EnumMap<>(ServeKey.class);
        flags.forEach((name, text) -> known.put(ServeKey.named(name).orElseThrow(() -> noSuchFlag(name)), text));
        return new ServeSettings(installation, known, environment);
    }

    /** A sender knows a shape's LEDs, but not the grid that was found for them. */
    private Matrix received(Matrix layout, Pixels chain) {
        return installation.points().isPresent() ? Matrix.of(chain) : layout;
    }

    private static ConfigurationException noSuchFlag(String name) {
        return new ConfigurationException(
                ConfigurationException.Reason.BAD_OPTION,
                "The server has no flag '" + name + "'.",
                Names.suggestion(name, ServeKey.names()) + "It takes: " + String.join(", ", ServeKey.names()) + ".");
    }

    /** Returns the address that it listens on. */
    public InetAddress address() {
        return trial.address;
    }

    /**
     * Returns a new builder with the installation's layout, its zones, its gamma for effects, and every setting.
     *
     * @param strip the one that the installation has opened
     */
    public Server.Builder builder(Strip strip) {
        Matrix layout = installation.layOver(strip);
        Server.Builder builder = Server.builder(strip, layout, received(layout, strip));
        List<Installation.Output> outputs = installation.outputs();
        if (strip.outputs().size() != outputs.size()) {
            throw new IllegalArgumentException(
                    "The installation has " + outputs.size() + " outputs, but this strip has "
                            + strip.outputs().size() + ". Give the strip that its open() gives.");
        }
        for (int i = 0; i < outputs.size(); i++) {
            Strip output = strip.outputs().get(i);
            // A gamma of 1 that is given is meant, for effects too.
            outputs.get(i).gamma().ifPresent(gamma -> builder.effectGamma(output, gamma));
        }
        installation.zones(strip).forEach(builder::zone);
        steps.forEach(step -> step.accept(builder));
        return builder;
    }

    /** What each setting does. A file is read here and not in the step, as it may be a pipe. */
    private static Consumer<Server.Builder> step(ServeKey key, String text) {
        return switch (key) {
            case LISTEN -> with(ListenAddress.parse(text), Server.Builder::listen);
            case DDP -> protocol(Protocol.DDP, text);
            case SACN -> protocol(Protocol.SACN, text);
            case ARTNET -> protocol(Protocol.ARTNET, text);
            case OPC -> protocol(Protocol.OPC, text);
            case WEB -> port(text, Server.Builder::web, Server.Builder::web);
            case SACN_UNIVERSE -> with(Integer.parseInt(text), Server.Builder::sacnUniverse);
            case ARTNET_UNIVERSE -> with(Integer.parseInt(text), Server.Builder::artnetUniverse);
            case SLOTS -> with(Integer.parseInt(text), Server.Builder::slots);
            case START_SLOT -> with(Integer.parseInt(text), Server.Builder::startSlot);
            case SPLIT_PIXELS -> with(Boolean.parseBoolean(text), Server.Builder::splitPixels);
            case GROUP -> with(Integer.parseInt(text), Server.Builder::group);
            case CHANNELS -> with(Integer.parseInt(text), Server.Builder::channels);
            case BITS -> with(Integer.parseInt(text), Server.Builder::bits);
            case DDP_OFFSET -> with(Long.parseLong(text), Server.Builder::ddpOffset);
            case ALLOW -> withEach(text, Server.Builder::allow);
            case NAME -> with(text, Server.Builder::name);
            case IDLE -> idle(text);
            case STATE -> with(FileNames.path(text), Server.Builder::state);
            case PASSWORD_FILE -> with(PasswordFile.read(FileNames.path(text)), Server.Builder::password);
            case WEB_HOST -> withEach(text, Server.Builder::webHost);
            case MQTT -> with(text, Server.Builder::mqtt);
            case MQTT_PASSWORD_FILE -> with(PasswordFile.read(FileNames.path(text)), Server.Builder::mqttPassword);
        };
    }

    private static <T> Consumer<Server.Builder> with(T value, BiConsumer<Server.Builder, T> setter) {
        return server -> setter.accept(server, value);
    }

    private static Consumer<Server.Builder> withEach(String list, BiConsumer<Server.Builder, String> setter) {
        return server -> Stream.of(list.split(",", -1)).forEach(value -> setter.accept(server, value.strip()));
    }

    private static Consumer<Server.Builder> protocol(Protocol protocol, String text) {
        return port(text, server -> server.protocol(protocol), (server, port) -> server.protocol(protocol, port));
    }

    private static Consumer<Server.Builder> port(
            String text, Consumer<Server.Builder> usual, ObjIntConsumer<Server.Builder> other) {
        return switch (text) {
            case "true" -> usual;
            case "false" -> server -> {};
            default -> server -> other.accept(server, Integer.parseInt(text));
        };
    }

    private static Consumer<Server.Builder> idle(String text) {
        if (text.equalsIgnoreCase("dark")) {
            return server -> {};
        }
        if (text.equalsIgnoreCase("hold")) {
            return Server.Builder::idleHold;
        }
        try {
            Effect effect = Effects.named(text);
            return server -> server.idle(effect);
        } catch (IllegalArgumentException unknown) {
            return idleColour(text, unknown);
        }
    }

    private static Consumer<Server.Builder> idleColour(String text, IllegalArgumentException noEffect) {
        try {
            Pixel colour = Pixel.parse(text);
            return server -> {
                server.idleColour(colour);
                Pixel.parseWarning(text).ifPresent(server.warnings::add);
            };
        } catch (IllegalArgumentException noColour) {
            throw new IllegalArgumentException(
                    noEffect.getMessage() + " It can also be a colour, dark or hold. " + noColour.getMessage(),
                    noColour);
        }
    }

    private void apply(ServeKey key) {
        read(key, text -> {
            take(step(key, text));
            if (READ_LAST.contains(key)) {
                trial.check();
            }
            return text;
        });
    }

    /** Where one's universes end depends on the next that has its own, so all are read before any is checked. */
    private void applyOwnUniverses(ServeKey key, Protocol protocol) {
        List<Installation.Output> outputs = installation.outputs();
        for (int output = 0; output < outputs.size(); output++) {
            applyOwnUniverse(output, key, protocol);
        }
        for (int output = 0; output < outputs.size(); output++) {
            int last = output;
            outputs.get(output).serve(key.toString(), text -> {
                trial.checkPatch(protocol, last);
                return text;
            });
        }
    }

    /** The first output's universe is the first pixel's, which a flag overrides. */
    private void applyOwnUniverse(int output, ServeKey key, Protocol protocol) {
        installation.outputs().get(output).serve(key.toString(), text -> {
            boolean overridden = output == 0 && flags.containsKey(key);
            if (output == 0 && !overridden && isGiven(key)) {
                throw new IllegalArgumentException("[serve] gives the first pixel's universe too. Keep one of them.");
            }
            int universe = Integer.parseInt(overridden ? read(key, flag -> flag).orElseThrow() : text);
            take(server -> server.ownUniverse(protocol, output, universe));
            return text;
        });
    }

    private void applyDefaults() {
        if (trial.protocols.isEmpty()) {
            for (Protocol protocol : Protocol.values()) {
                if (!isGiven(ServeKey.valueOf(protocol.name()))) {
                    take(server -> server.protocolIfFree(protocol));
                }
            }
        }
        if (!isGiven(ServeKey.WEB)) {
            take(Server.Builder::web);
        }
    }

    private void take(Consumer<Server.Builder> step) {
        step.accept(trial);
        steps.add(step);
    }

    private boolean isGiven(ServeKey key) {
        return read(key, text -> text).isPresent();
    }

    /** Hands the flag's text or else the key's to the reader, whose refusal then names the flag or the line. */
    private Optional<String> read(ServeKey key, Function<String, String> reader) {
        String flag = flags.get(key);
        return flag == null ? installation.serve(key.toString(), reader) : Optional.of(key.readFlag(flag, reader));
    }
}
