package dev.pixelwire.net.internal;

import java.net.InetSocketAddress;
import java.util.Optional;

/** Where an output last sent from, so that a receiver which feeds it can tell its packets. Any thread may use it. */
public final class OwnSocket {
    /** A socket's own port, and the address that it sends to. */
    public record Route(int port, InetSocketAddress to) {}

    private volatile Optional<Route> route = Optional.empty();

    /** To be called before the first packet. It outlasts the socket, whose last packets may still be on their way. */
    public void opened(int port, InetSocketAddress to) {
        route = Optional.of(new Route(port, to));
    }

    public Optional<Route> route() {
        return route;
    }
}
