package dev.pixelwire.net.internal;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;

/** IP addresses as text, read and written without ever asking a name server. */
public final class Literals {
    private Literals() {}

    /** Reads four decimal numbers, or an IPv6 address without its brackets. */
    public static Optional<InetAddress> parse(String text) {
        try {
            if (text.contains(":")) {
                // In brackets it cannot be taken for a name.
                return Optional.of(InetAddress.getByName("[" + text + "]"));
            }
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
        if (!text.matches("\\d{1,3}(\\.\\d{1,3}){3}")) {
            return Optional.empty();
        }
        int bits = 0;
        for (String part : text.split("\\.", -1)) {
            int value = Integer.parseInt(part);
            if (value > 255) {
                return Optional.empty();
            }
            bits = bits << 8 | value;
        }
        return Optional.of(ipv4(bits));
    }

    public static InetAddress ipv4(int bits) {
        try {
            return InetAddress.getByAddress(
                    new byte[] {(byte) (bits >> 24), (byte) (bits >> 16), (byte) (bits >> 8), (byte) bits});
        } catch (UnknownHostException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public static String withPort(InetAddress address, int port) {
        String host = address.getHostAddress();
        return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
    }
}
