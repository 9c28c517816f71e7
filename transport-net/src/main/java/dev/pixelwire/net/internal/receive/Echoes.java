package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.internal.OwnSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the packets of the outputs that a receiver feeds, which would otherwise go round for ever. */
final class Echoes {
    private static final int MOST_REMEMBERED = 256;

    private final List<OwnSocket> own;

    /** Asking the system is slow. */
    private final Map<InetAddress, Boolean> leadsHere = new HashMap<>();

    Echoes(List<OwnSocket> own) {
        this.own = own;
    }

    /** An output that sends elsewhere is never meant, so another program may share its source port. */
    boolean isEcho(InetSocketAddress from, InetSocketAddress here) {
        for (int i = 0; i < own.size(); i++) {
            OwnSocket.Route route = own.get(i).route().orElse(null);
            if (route != null
                    && route.port() == from.getPort()
                    && hears(here, route.to())
                    && leadsHere(route.to().getAddress())
                    && leadsHere(from.getAddress())) {
                return true;
            }
        }
        return false;
    }

    /** A socket on one address gets only what is sent to that, except on Windows. */
    private static boolean hears(InetSocketAddress here, InetSocketAddress to) {
        InetAddress bound = here.getAddress();
        return to.getPort() == here.getPort()
                && (UdpPort.WINDOWS
                        || bound.isAnyLocalAddress()
                        || to.getAddress().isAnyLocalAddress()
                        || bound.equals(to.getAddress())
                        || (bound.isMulticastAddress() && to.getAddress().isMulticastAddress()));
    }

    private boolean leadsHere(InetAddress address) {
        if (leadsHere.size() > MOST_REMEMBERED) {
            forgetAddresses();
        }
        return leadsHere.computeIfAbsent(address, Echoes::ask);
    }

    private static boolean ask(InetAddress address) {
        if (address.isLoopbackAddress()
                || address.isAnyLocalAddress()
                || address.isMulticastAddress()
                || address.equals(UdpPort.EVERYONE)) {
            return true;
        }
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(each -> each.getInterfaceAddresses().stream())
                    .anyMatch(own -> address.equals(own.getAddress()) || address.equals(UdpPort.broadcastOf(own)));
        } catch (SocketException unknown) {
            // To miss a sender is better than to flood the network.
            return true;
        }
    }

    /** To be called now and then, as this machine's addresses change. */
    void forgetAddresses() {
        leadsHere.clear();
    }
}
