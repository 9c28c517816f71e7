package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import java.net.InetSocketAddress;

/** What the protocols of one receiver share. Only the receiver's thread uses it. */
public final class Intake {
    public final Sources sources;
    public final IgnoredLog ignored;
    final Echoes echoes;
    private final Settings settings;
    private final Receiver.Listener listener;
    private final Gate gate;

    public Intake(Settings settings, Receiver.Listener listener) {
        this.settings = settings;
        this.listener = listener;
        ignored = new IgnoredLog(listener::ignored);
        sources = new Sources(ignored);
        echoes = new Echoes(settings.own());
        gate = new Gate(settings.allowed());
    }

    public Settings settings() {
        return settings;
    }

    Receiver.Listener listener() {
        return listener;
    }

    /** Returns whether a socket may send pixels to one that is bound here, and counts what it sent as ignored if not. */
    public boolean admits(Protocol protocol, InetSocketAddress from, InetSocketAddress here) {
        if (echoes.isEcho(from, here)) {
            ignored.note(Refusal.ECHO, protocol);
            return false;
        }
        boolean admitted = gate.admits(from.getAddress());
        if (!admitted) {
            ignored.note(Refusal.NOT_ALLOWED, protocol, from.getAddress(), "");
        }
        return admitted;
    }
}
