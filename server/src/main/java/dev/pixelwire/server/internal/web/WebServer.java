package dev.pixelwire.server.internal.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pixelwire.DeviceException;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.server.internal.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Listens for the page's requests, and lets through to the routes those that pass the checks. */
public final class WebServer {
    /** The JDK copies each write whole, and keeps the copy for as long as the connection lives. */
    private static final int WRITE_BYTES = 16_384;

    private static final Map<String, String> EVERY_RESPONSE = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final SameSite sameSite;
    private final Optional<Password> password;
    private final Routes routes;
    private final Journal journal;
    private final HttpServer http;
    private final URI address;
    private final Workers workers = new Workers(System::nanoTime);
    private final Runnable stopWatching;

    /** Starts on the first of the ports that is free. */
    public WebServer(
            InetAddress listen,
            List<Integer> ports,
            SameSite sameSite,
            Optional<Password> password,
            Routes routes,
            Journal journal) {
        this.sameSite = sameSite;
        this.password = password;
        this.routes = routes;
        this.journal = journal;
        http = bind(listen, ports);
        int port = http.getAddress().getPort();
        if (ports.get(0) != 0 && ports.get(0) != port) {
            journal.say("Port " + ports.get(0) + " is taken, so the page is on port " + port + ".");
        }
        address = URI.create("http://" + host(listen, sameSite) + ":" + port + "/");
        http.setExecutor(workers);
        http.createContext("/", this::answer);
        http.start();
        stopWatching = Threads.every(200, "pixelwire-web-deadlines", workers::cutOffTheLate);
    }

    private static HttpServer bind(InetAddress listen, List<Integer> ports) {
        try {
            return HttpServer.create(new InetSocketAddress(listen, ports.get(0)), 0);
        } catch (IOException e) {
            if (ports.size() > 1) {
                return bind(listen, ports.subList(1, ports.size()));
            }
            throw new DeviceException(
                    DeviceException.Reason.BUSY,
                    "The page cannot listen on " + listen.getHostAddress() + " port " + ports.get(0) + ": "
                            + e.getMessage() + ".",
                    "Give an address of this machine and a free port from 1024 up, or stop the program that has it.",
                    e);
        }
    }

    private static String host(InetAddress listen, SameSite sameSite) {
        if (listen.isAnyLocalAddress()) {
            return sameSite.localName().orElse("localhost");
        }
        // A browser takes no scope in an address.
        String number = listen.getHostAddress().replaceFirst("%.*", "");
        return listen instanceof Inet6Address ? "[" + number + "]" : number;
    }

    public URI address() {
        return address;
    }

    /** An IOException is left to the JDK, which then closes the connection and stops counting it. */
    private void answer(HttpExchange exchange) throws IOException {
        try {
            Headers headers = exchange.getRequestHeaders();
            sameSite.check(headers, Routes.loadsPage(exchange));
            if (password.isPresent()) {
                password.get().check(exchange.getRemoteAddress().getAddress(), headers.getFirst("Authorization"));
            }
            send(exchange, 200, routes.answer(exchange));
        } catch (Refusal refusal) {
            refusal.headers().forEach(exchange.getResponseHeaders()::set);
            if (isSignedInScript(exchange.getRequestHeaders())) {
                exchange.getResponseHeaders().remove("WWW-Authenticate");
            }
            send(exchange, refusal.status(), Reply.error(String.valueOf(refusal.getMessage())));
        } catch (RuntimeException bug) {
            String message = "The page failed: " + bug + ". Please report it.";
            journal.say(message);
            send(exchange, 500, Reply.error(message));
        }
    }

    /** Asked for another password, a browser would hold the script's request back, and the page could not say why. */
    private static boolean isSignedInScript(Headers headers) {
        return headers.containsKey("Authorization") && "fetch".equals(headers.getFirst("X-Requested-With"));
    }

    private static void send(HttpExchange exchange, int status, Reply reply) throws IOException {
        EVERY_RESPONSE.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", reply.type());
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
            return;
        }
        byte[] bytes = reply.body();
        exchange.sendResponseHeaders(status, bytes.length);
        try (OutputStream body = exchange.getResponseBody()) {
            for (int at = 0; at < bytes.length; at += WRITE_BYTES) {
                body.write(bytes, at, Math.min(WRITE_BYTES, bytes.length - at));
            }
        }
    }

    public void close() {
        stopWatching.run();
        workers.close();
        http.stop(0);
    }
}
