package dev.pixelwire.server.internal;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** Reads the address to listen on. It takes only numbers, which Java reads without asking a resolver. */
public final class ListenAddress {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String REFUSAL = "That is not an IP address. Give one of this machine's, without a port, or"
            + " 0.0.0.0 for all of them. The page's port is set by web.";

    private ListenAddress() {}

    public static InetAddress parse(String text) {
        if (text.equalsIgnoreCase("localhost")) {
            return InetAddress.getLoopbackAddress();
        }
        boolean isIpv4 = text.matches("(" + OCTET + "\\.){3}" + OCTET);
        if (!isIpv4 && !text.matches("\\p{XDigit}*:[\\p{XDigit}:.]+(%\\w+)?")) {
            throw new IllegalArgumentException(REFUSAL);
        }
        try {
            return InetAddress.getByName(isIpv4 ? text : "[" + text + "]");
        } catch (UnknownHostException malformed) {
            throw new IllegalArgumentException(REFUSAL, malformed);
        }
    }
}
