package dev.pixelwire.net.internal.send;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** Looks a host name up, which may take any length of time. */
@FunctionalInterface
public interface Resolver {
    InetAddress resolve(String name) throws UnknownHostException;

    /** Asks the system. IPv4 comes first, since most controllers listen on nothing else. */
    static InetAddress system(String name) throws UnknownHostException {
        InetAddress[] all = InetAddress.getAllByName(name);
        return Arrays.stream(all)
                .filter(Inet4Address.class::isInstance)
                .findFirst()
                .orElse(all[0]);
    }
}
