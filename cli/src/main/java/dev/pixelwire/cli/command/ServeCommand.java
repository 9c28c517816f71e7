package dev.pixelwire.cli.command;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.rig.Viewing;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.server.ServeSettings;
import dev.pixelwire.server.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a server until the process is told to end. */
@Command(
        name = "serve",
        description = {
            "Be a lamp with a web page, and a pixel controller for xLights, FPP, LedFx, Hyperion, OLA and desks.",
            "With no strip given it runs a 16x16 simulator, and with no protocol named it takes all four."
        })
public final class ServeCommand implements Callable<Integer> {
    /** The JDK's HTTP server and MQTT's Netty take these for the whole JVM, so they are the program's to set. */
    private static final Map<String, String> JVM_SETTINGS = Map.of(
            "jdk.httpserver.maxConnections", "128",
            "sun.net.httpserver.maxReqHeaderSize", "16384",
            "sun.net.httpserver.maxReqTime", "20",
            "sun.net.httpserver.maxRspTime", "20",
            "sun.net.httpserver.idleInterval", "20",
            "sun.net.httpserver.clockTick", "1000",
            "sun.net.httpserver.nodelay", "true",
            "io.netty.allocator.type", "unpooled",
            "io.netty.noUnsafe", "true");

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final ServeOptions serve = new ServeOptions();

    @Mixin
    private final StripOptions options = new StripOptions();

    public ServeCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        JVM_SETTINGS.forEach(System.getProperties()::putIfAbsent);
        Installation installation;
        ServeSettings settings;
        try {
            installation = installation();
            settings = ServeSettings.of(installation, serve.given());
        } catch (DeviceException failure) {
            // An address to listen on may yet come up, so that is worth a service's restart.
            return isAboutAFile(failure)
                    ? Exit.unreadableSettings(terminal, failure, System.getenv())
                    : Exit.failed(terminal, failure);
        }
        try (Strip strip = installation.open(
                        output -> output.retry(true).closeOnExit(true).onWarning(terminal::note));
                Server server = settings.builder(strip).onLog(terminal::note).start()) {
            announce(installation, strip, server, settings.address());
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private static boolean isAboutAFile(@Nullable Throwable failure) {
        if (failure == null || failure instanceof SocketException) {
            return false;
        }
        return failure instanceof IOException || isAboutAFile(failure.getCause());
    }

    private Installation installation() {
        Installation.Builder described = options.builder(plugins.get());
        if (!options.isGiven()) {
            described.set("chip", "pi556").set("matrix", "16x16");
        }
        Installation installation = described.build();
        Viewing.askedForBy(installation).prepared();
        installation.warnings().forEach(terminal::warn);
        return installation;
    }

    private void announce(Installation installation, Strip strip, Server server, InetAddress address) {
        String layout = installation.isMatrix() ? installation.width() + "x" + installation.height() + ": " : "";
        List<String> outputs = strip.outputs().stream().map(Strip::toString).toList();
        terminal.print("Serving " + layout + String.join(", ", outputs) + ". Ctrl-C ends it, dark.");
        if (address.isLoopbackAddress()) {
            terminal.print("Only this machine can reach it. For the network add --listen 0.0.0.0, and for the page"
                    + " also set PIXELWIRE_PASSWORD or give --password-file FILE.");
        }
        List<String> parts = new ArrayList<>();
        server.protocols().forEach(protocol -> parts.add(protocol + " " + server.port(protocol)));
        server.page().ifPresent(page -> parts.add("the page at " + page));
        terminal.verbatim("Listening on " + address.getHostAddress() + ": " + String.join(", ", parts));
        terminal.out().flush();
    }
}
