package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;

/** One protocol's sockets, whose packets it merges into the order that they were sent in; see {@link Turn}. */
final class Inlets {
    /** A waiting packet is taken after this many rounds at the latest, so that a flood cannot starve it. */
    private static final int LONGEST_WAIT = 8;

    private final List<Inlet> all = new ArrayList<>();
    private final Protocol protocol;
    private final Intake intake;
    private PacketHandler handler = (packet, from, now, mayWait) -> Turn.NOW;
    private boolean hasWork;
    private int roundsWaited;

    Inlets(Protocol protocol, Intake intake) {
        this.protocol = protocol;
        this.intake = intake;
    }

    void handWith(PacketHandler handler) {
        this.handler = handler;
    }

    /** Adds a socket, and returns what to run when it is readable. Add them in the order of the picture. */
    Runnable add(Inlet inlet) {
        all.add(inlet);
        return () -> {
            inlet.readable = true;
            hasWork = true;
        };
    }

    void remove(Inlet inlet) {
        all.remove(inlet);
    }

    /** Takes what the sockets have. Returns whether a packet is left waiting, for a round that follows at once. */
    boolean round() {
        if (!hasWork) {
            return false;
        }
        boolean moved = false;
        Inlet next = null;
        for (int i = 0; i < all.size(); i++) {
            Inlet inlet = all.get(i);
            moved |= pump(inlet);
            if (inlet.from != null && (next == null || inlet.turn.compareTo(next.turn) < 0)) {
                next = inlet;
            }
        }
        roundsWaited = next == null ? 0 : roundsWaited + 1;
        if (next != null && next.from != null && (!moved || roundsWaited > LONGEST_WAIT)) {
            offer(next, next.from, false);
            roundsWaited = 0;
        }
        hasWork = next != null;
        return hasWork;
    }

    private boolean pump(Inlet inlet) {
        boolean readable = inlet.readable;
        inlet.readable = false;
        if (inlet.from != null) {
            return offer(inlet, inlet.from, true);
        }
        int read = 0;
        while (readable && read < inlet.batch) {
            InetSocketAddress from = inlet.read();
            if (from == null) {
                break;
            }
            read++;
            if (!admits(inlet, from)) {
                inlet.from = null;
            } else if (!offer(inlet, from, all.size() > 1)) {
                break;
            }
        }
        return read > 0;
    }

    private boolean admits(Inlet inlet, InetSocketAddress from) {
        if (!inlet.gate.admits(from.getAddress())) {
            intake.ignored.note(Refusal.OTHER_NETWORK, protocol, from.getAddress(), "");
            return false;
        }
        return intake.admits(protocol, from, inlet.local);
    }

    private boolean offer(Inlet inlet, InetSocketAddress from, boolean mayWait) {
        inlet.turn = handler.receive(inlet.packet, from, System.nanoTime(), mayWait);
        inlet.from = inlet.turn == Turn.NOW ? null : from;
        return inlet.from == null;
    }
}
