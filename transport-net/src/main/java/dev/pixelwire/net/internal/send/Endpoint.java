package dev.pixelwire.net.internal.send;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.OwnSocket;
import dev.pixelwire.transport.Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code HOST[:PORT]} of an address, the means to look the host up, and the socket that sends to it. */
public record Endpoint(String host, int port, Resolver resolver, OwnSocket own) {
    private static final Pattern FORM =
            Pattern.compile("(?:\\[([^\\]]*:[^\\]]*)]|(\\w[\\w.-]{0,252}))(?::(\\d{1,5}))?");

    public Endpoint(String host, int port, Resolver resolver) {
        this(host, port, resolver, new OwnSocket());
    }

    public static Endpoint parse(Address address, Protocol protocol, Resolver resolver) {
        Matcher parts = FORM.matcher(address.target());
        if (!parts.matches()) {
            throw malformed(address, address.target().isEmpty() ? "names no host" : "has no HOST or HOST:PORT");
        }
        String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
        if ((host.contains(":") || host.matches("[\\d.]+"))
                && Literals.parse(host).isEmpty()) {
            throw malformed(address, "has a malformed IP address");
        }
        int port = parts.group(3) == null ? protocol.defaultPort() : Integer.parseInt(parts.group(3));
        if (port < 1 || port > 65_535) {
            throw malformed(address, "has a port outside 1 to 65535");
        }
        Endpoint endpoint = new Endpoint(host, port, resolver);
        if (endpoint.isMulticast() && protocol != Protocol.SACN) {
            throw malformed(address, "asks for multicast, which only sACN has");
        }
        return endpoint;
    }

    private static ConfigurationException malformed(Address address, String fault) {
        String scheme = address.scheme();
        return new ConfigurationException(
                ConfigurationException.Reason.BAD_ADDRESS,
                "Address '" + address + "' " + fault + ".",
                "Write it like " + scheme + ":192.168.1.50, " + scheme + ":lights.local:4000 or " + scheme
                        + ":[fd00::50].");
    }

    /** Whether the host is the word that stands for sACN's groups. */
    public boolean isMulticast() {
        return host.equalsIgnoreCase("multicast");
    }

    /** Returns the address if the host is written as one. */
    Optional<InetSocketAddress> literal() {
        return Literals.parse(host).map(address -> new InetSocketAddress(address, port));
    }

    /** May take any length of time, so it is for background threads. */
    public InetSocketAddress resolve() {
        try {
            Optional<InetAddress> literal = Literals.parse(host);
            return new InetSocketAddress(literal.isPresent() ? literal.get() : resolver.resolve(host), port);
        } catch (UnknownHostException e) {
            throw unresolved("was not found");
        }
    }

    DeviceException unresolved(String how) {
        return new DeviceException(
                DeviceException.Reason.NOT_FOUND,
                "The host name " + host + " " + how + ".",
                "Check its spelling and that the controller is on, or give its IP address.");
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
