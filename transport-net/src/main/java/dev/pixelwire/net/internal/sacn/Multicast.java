package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.net.internal.receive.Inlet;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.Sources;
import dev.pixelwire.net.internal.receive.UdpPort;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.channels.DatagramChannel;
import java.nio.channels.MembershipKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * sACN's multicast groups. Each has a socket of its own, so Linux's limit of 20 groups for a socket is never met. On
 * loopback there are none.
 */
final class Multicast implements SacnReceiver.SyncGroups {
    private static final int MOST_UNIVERSES = 1024;
    private static final int MOST_SYNC_GROUPS = Sources.MOST;
    private static final int LARGEST_PACKET = 638;

    private final UdpPort port;
    private final InetAddress listen;
    private final List<Group> data = new ArrayList<>();
    private final List<Group> syncs = new ArrayList<>();
    private final Patch patch;
    private List<NetworkInterface> interfaces = List.of();

    Multicast(UdpPort port, InetAddress listen, Patch patch, Consumer<String> warnings) {
        this.port = port;
        this.listen = listen;
        this.patch = patch;
        if (!isWanted()) {
            return;
        }
        for (int index = 0; index < Math.min(MOST_UNIVERSES, patch.count()); index++) {
            data.add(new Group(patch.at(index).number()));
        }
        if (patch.count() > MOST_UNIVERSES) {
            warnings.accept(
                    "sACN multicast is taken for the first " + MOST_UNIVERSES + " universes only. Send universe "
                            + patch.at(MOST_UNIVERSES).number() + " and those after it by unicast.");
        }
        try {
            joinAll();
        } catch (IOException e) {
            warnings.accept("sACN multicast could not be joined for every universe, and will be tried again: "
                    + e.getMessage() + ". Send by unicast, or raise the limit on open files.");
        }
    }

    private boolean isWanted() {
        return listen.isAnyLocalAddress() || (listen instanceof Inet4Address && !listen.isLoopbackAddress());
    }

    @Override
    public void want(int universe) {
        int index = patch.indexOf(universe);
        if (data.isEmpty() || (index >= 0 && index < data.size())) {
            return;
        }
        for (int i = 0; i < syncs.size(); i++) {
            if (syncs.get(i).universe == universe) {
                syncs.get(i).wanted = true;
                return;
            }
        }
        if (syncs.size() < MOST_SYNC_GROUPS) {
            Group group = new Group(universe);
            syncs.add(group);
            try {
                group.join();
            } catch (IOException triedAgainLater) {
                // Until then the data is shown without its sync.
            }
        }
    }

    /** Leaves the sync groups that no data has named since last time, and joins on interfaces that have come up. */
    void review() {
        for (Group group : List.copyOf(syncs)) {
            if (!group.wanted) {
                group.leave();
                syncs.remove(group);
            }
            group.wanted = false;
        }
        try {
            if (isWanted()) {
                joinAll();
            }
        } catch (IOException triedAgainLater) {
            // An interface may be half way up or down.
        }
    }

    private void joinAll() throws IOException {
        List<NetworkInterface> found = findInterfaces();
        boolean changed = !indexes(found).equals(indexes(interfaces));
        interfaces = found;
        for (List<Group> groups : List.of(data, syncs)) {
            for (Group group : groups) {
                group.joined &= !changed;
            }
        }
        for (List<Group> groups : List.of(data, syncs)) {
            for (Group group : groups) {
                group.join();
            }
        }
    }

    private static List<Integer> indexes(List<NetworkInterface> interfaces) {
        return interfaces.stream().map(NetworkInterface::getIndex).toList();
    }

    private List<NetworkInterface> findInterfaces() throws IOException {
        List<NetworkInterface> found = new ArrayList<>();
        for (NetworkInterface candidate : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            boolean listened = candidate
                    .inetAddresses()
                    .anyMatch(own -> own instanceof Inet4Address && (listen.isAnyLocalAddress() || own.equals(listen)));
            if (listened && !candidate.isLoopback() && candidate.supportsMulticast()) {
                found.add(candidate);
            }
        }
        return found;
    }

    private final class Group {
        final int universe;
        final List<MembershipKey> memberships = new ArrayList<>();
        boolean wanted = true;
        boolean joined;

        @Nullable
        Inlet inlet;

        Group(int universe) {
            this.universe = universe;
        }

        void join() throws IOException {
            if (joined) {
                return;
            }
            // Afresh, since a cable that is plugged in again is a new interface of the same name.
            leave();
            InetAddress address = SacnCodec.group(universe);
            DatagramChannel channel = port.main;
            if (!UdpPort.WINDOWS) {
                inlet = port.addGroup(address, LARGEST_PACKET);
                channel = inlet.channel;
            }
            for (NetworkInterface each : interfaces) {
                memberships.add(channel.join(address, each));
            }
            joined = true;
        }

        void leave() {
            if (inlet != null) {
                port.remove(inlet);
                inlet = null;
            } else {
                memberships.forEach(MembershipKey::drop);
            }
            memberships.clear();
        }
    }
}
