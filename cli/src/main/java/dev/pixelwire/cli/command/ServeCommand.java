package dev.pixelwire.cli.command;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.server.Server;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a server until the process is told to end. */
@Command(
        name = "serve",
        description = {
            "Be a pixel controller for xLights, FPP, LedFx, Hyperion, OLA and lighting desks, with a web page.",
            "With no strip given it runs a 16x16 simulator, and with no protocol named it takes all four."
        })
public final class ServeCommand implements Callable<Integer> {
    /** The JDK's HTTP server takes these for the whole JVM, so they are the program's to set, not the library's. */
    private static final Map<String, String> HTTP_SETTINGS = Map.of(
            "jdk.httpserver.maxConnections", "128",
            "sun.net.httpserver.maxReqHeaderSize", "16384",
            "sun.net.httpserver.maxReqTime", "20",
            "sun.net.httpserver.maxRspTime", "20",
            "sun.net.httpserver.idleInterval", "20",
            "sun.net.httpserver.clockTick", "1000",
            "sun.net.httpserver.nodelay", "true");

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
        HTTP_SETTINGS.forEach(System.getProperties()::putIfAbsent);
        Installation installation;
        try {
            installation = checkedInstallation();
        } catch (DeviceException unreadable) {
            return Exit.unreadableSettings(terminal, unreadable, System.getenv());
        }
        try (Strip strip = installation.open(
                        output -> output.retry(true).closeOnExit(true).onWarning(terminal::note));
                Server server = builder(installation, strip).start()) {
            announce(installation, strip, server);
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    /** Reads every file that the settings name, and touches no device. */
    private Installation checkedInstallation() {
        Installation.Builder described = options.builder(plugins.get());
        if (!options.isGiven()) {
            described.set("chip", "pi556").set("matrix", "16x16");
        }
        Installation installation = described.build();
        installation.warnings().forEach(terminal::warn);
        checkSettings(installation);
        return installation;
    }

    /** On a stand-in, since opening and closing the real outputs would darken what they show. */
    private void checkSettings(Installation installation) {
        try (Strip standIn = Strip.builder("pi556", 1).plugins(plugins.get()).open("null:")) {
            serve.applyTo(Server.builder(standIn, Matrix.of(standIn)), installation, System.getenv());
        }
    }

    private Server.Builder builder(Installation installation, Strip strip) {
        Server.Builder builder =
                Server.builder(strip, installation.layOver(strip)).onLog(terminal::note);
        for (int i = 0; i < strip.outputs().size(); i++) {
            Strip output = strip.outputs().get(i);
            // A gamma of 1 that is given is meant, for effects too.
            installation.outputs().get(i).gamma().ifPresent(gamma -> builder.effectGamma(output, gamma));
        }
        serve.applyTo(builder, installation, System.getenv());
        return builder;
    }

    private void announce(Installation installation, Strip strip, Server server) {
        String layout = installation.isMatrix() ? installation.width() + "x" + installation.height() + ": " : "";
        List<String> outputs = strip.outputs().stream().map(Strip::toString).toList();
        terminal.print("Serving " + layout + String.join(", ", outputs) + ". Ctrl-C ends it, dark.");
        InetAddress address = serve.address(installation);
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
