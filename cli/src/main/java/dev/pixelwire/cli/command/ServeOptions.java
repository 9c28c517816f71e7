package dev.pixelwire.cli.command;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.Server;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of serve. Each is also a key of the installation file's [serve] table, which the flag overrides. */
final class ServeOptions {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "An IP address of this machine, or 0.0.0.0 for all; by default 127.0.0.1.")
    private @Nullable String listen;

    @Option(names = "--ddp", paramLabel = "PORT", arity = "0..1", description = "Take DDP, by default on 4048.")
    private @Nullable String ddp;

    @Option(names = "--sacn", paramLabel = "PORT", arity = "0..1", description = "Take sACN, by default on 5568.")
    private @Nullable String sacn;

    @Option(names = "--artnet", paramLabel = "PORT", arity = "0..1", description = "Take Art-Net, by default on 6454.")
    private @Nullable String artnet;

    @Option(names = "--opc", paramLabel = "PORT", arity = "0..1", description = "Take OPC, by default on 7890.")
    private @Nullable String opc;

    @Option(
            names = "--web",
            paramLabel = "PORT",
            arity = "0..1",
            description = "The page's port, by default 4080. Here and above, 0 is any free port and false is off.")
    private @Nullable String web;

    @Option(names = "--sacn-universe", paramLabel = "N", description = "The first pixel's universe; by default 1.")
    private @Nullable String sacnUniverse;

    @Option(names = "--artnet-universe", paramLabel = "N", description = "The first pixel's universe; by default 0.")
    private @Nullable String artnetUniverse;

    @Option(
            names = "--slots",
            paramLabel = "N",
            description = "Slots used in each universe; by default whole pixels, 170 RGB or 128 RGBW.")
    private @Nullable String slots;

    @Option(names = "--channels", paramLabel = "3|4", description = "RGB or RGBW data; by default as the LEDs are.")
    private @Nullable String channels;

    @Option(names = "--bits", paramLabel = "8|16", description = "The size of each value received; by default 8.")
    private @Nullable String bits;

    @Option(names = "--ddp-offset", paramLabel = "BYTES", description = "The first pixel's DDP offset; by default 0.")
    private @Nullable String ddpOffset;

    @Option(
            names = "--allow",
            paramLabel = "ADDRESS",
            description = "Take pixels only from this address, or range such as 192.168.1.0/24. May be repeated.")
    private List<String> allow = new ArrayList<>();

    @Option(names = "--name", paramLabel = "TEXT", description = "The name on the page and in discovery replies.")
    private @Nullable String name;

    @Option(
            names = "--idle",
            paramLabel = "dark|hold|EFFECT",
            description = "What shows while nobody sends; by default dark.")
    private @Nullable String idle;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Holds the page's password, which it needs beyond loopback. Or set PIXELWIRE_PASSWORD.")
    private @Nullable String passwordFile;

    @Option(
            names = "--web-host",
            paramLabel = "NAME",
            description = "A further host name for the page, beyond this machine's own. May be repeated.")
    private List<String> webHosts = new ArrayList<>();

    private char @Nullable [] filePassword;

    InetAddress address(Installation file) {
        return read(file, "listen", listen, ServeOptions::parseAddress).orElse(InetAddress.getLoopbackAddress());
    }

    void applyTo(Server.Builder server, Installation file, Map<String, String> environment) {
        server.listen(address(file));
        applyPorts(server, file);
        read(file, "channels", channels, text -> server.channels(whole(text)));
        read(file, "sacn-universe", sacnUniverse, text -> server.sacnUniverse(whole(text)));
        read(file, "artnet-universe", artnetUniverse, text -> server.artnetUniverse(whole(text)));
        read(file, "slots", slots, text -> server.slots(whole(text)));
        read(file, "bits", bits, text -> server.bits(whole(text)));
        read(file, "ddp-offset", ddpOffset, text -> server.ddpOffset(number(text, 18)));
        read(file, "name", name, server::name);
        read(file, "idle", idle, text -> applyIdle(server, text));
        readEach(file, "allow", allow, server::allow);
        readEach(file, "web-host", webHosts, server::webHost);
        String password = environment.getOrDefault("PIXELWIRE_PASSWORD", "");
        if (passwordFile == null && !password.isEmpty()) {
            server.password(password.toCharArray());
        } else {
            read(file, "password-file", passwordFile, path -> server.password(passwordIn(path)));
        }
    }

    /** Reads the file only once, as it may be a pipe. */
    private char[] passwordIn(String path) {
        if (filePassword == null) {
            filePassword = ServePassword.read(path);
        }
        return filePassword;
    }

    private void applyPorts(Server.Builder server, Installation file) {
        Map<Protocol, Integer> named = new EnumMap<>(Protocol.class);
        List<Protocol> unnamed = new ArrayList<>();
        for (Protocol protocol : Protocol.values()) {
            String flag = switch (protocol) {
                case DDP -> ddp;
                case SACN -> sacn;
                case ARTNET -> artnet;
                case OPC -> opc;
            };
            read(file, protocol.name().toLowerCase(Locale.ROOT), flag, text -> port(text, protocol.defaultPort()))
                    .ifPresentOrElse(
                            port -> port.ifPresent(number -> named.put(protocol, number)), () -> unnamed.add(protocol));
        }
        named.forEach(server::protocol);
        if (named.isEmpty()) {
            unnamed.forEach(server::protocol);
        }
        read(file, "web", web, text -> port(text, 4080))
                .ifPresentOrElse(port -> port.ifPresent(server::web), server::web);
    }

    private static Server.Builder applyIdle(Server.Builder server, String text) {
        try {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "dark" -> server;
                case "hold" -> server.idleHold();
                default -> server.idle(Effects.named(text));
            };
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(unknown.getMessage() + " It can also be dark or hold.", unknown);
        }
    }

    /** Hands the flag's text or else the key's to the reader, whose complaint then names the flag or the line. */
    private static <T> Optional<T> read(
            Installation file, String key, @Nullable String flag, Function<String, T> reader) {
        if (flag == null) {
            return file.serve(key, reader);
        }
        try {
            return Optional.of(reader.apply(flag));
        } catch (IllegalArgumentException | ConfigurationException wrong) {
            throw new IllegalArgumentException("--" + key + ": " + wrong.getMessage(), wrong);
        }
    }

    private static void readEach(Installation file, String key, List<String> flags, Consumer<String> reader) {
        read(file, key, flags.isEmpty() ? null : String.join(",", flags), list -> {
            Stream.of(list.split(",", -1)).map(String::strip).forEach(reader);
            return list;
        });
    }

    private static OptionalInt port(String text, int usual) {
        return switch (text) {
            case "", "true" -> OptionalInt.of(usual);
            case "false" -> OptionalInt.empty();
            default -> {
                if (!text.matches("\\d{1,5}") || whole(text) > 65_535) {
                    throw new IllegalArgumentException("'" + text + "' is not a port. Give 0 to 65535, or false.");
                }
                yield OptionalInt.of(whole(text));
            }
        };
    }

    private static int whole(String text) {
        return (int) number(text, 9);
    }

    private static long number(String text, int mostDigits) {
        if (!text.matches("-?\\d{1," + mostDigits + "}")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a whole number of at most " + mostDigits + " digits.");
        }
        return Long.parseLong(text);
    }

    /** Only numbers, which Java reads without asking a resolver. */
    private static InetAddress parseAddress(String text) {
        if (text.equalsIgnoreCase("localhost")) {
            return InetAddress.getLoopbackAddress();
        }
        String refusal = "'" + text + "' is not an IP address. Give one of this machine's, without a port, or 0.0.0.0"
                + " for all of them.";
        boolean isIpv4 = text.matches("(" + OCTET + "\\.){3}" + OCTET);
        if (!isIpv4 && !text.matches("\\p{XDigit}*:[\\p{XDigit}:.]+(%\\w+)?")) {
            throw new IllegalArgumentException(refusal);
        }
        try {
            return InetAddress.getByName(isIpv4 ? text : "[" + text + "]");
        } catch (UnknownHostException malformed) {
            throw new IllegalArgumentException(refusal, malformed);
        }
    }
}
