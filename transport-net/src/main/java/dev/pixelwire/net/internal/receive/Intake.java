package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import java.net.InetAddress;

/** What the protocols of one receiver share. Only the receiver's thread uses it. */
public final class Intake {
    public final Sources sources;
    public final IgnoredLog ignored;
    private final Settings settings;
    private final Receiver.Listener listener;
    private final Gate gate;

    public Intake(Settings settings, Receiver.Listener listener) {
        this.settings = settings;
        this.listener = listener;
        ignored = new IgnoredLog(listener::ignored);
        sources = new Sources(ignored);
        gate = new Gate(settings.allowed());
    }

    public Settings settings() {
        return settings;
    }

    Receiver.Listener listener() {
        return listener;
    }

    /** Returns whether an address is allowed, and counts what it sent as ignored if not. */
    public boolean admits(Protocol protocol, InetAddress address) {
        boolean admitted = gate.admits(address);
        if (!admitted) {
            ignored.note(Refusal.NOT_ALLOWED, protocol, address, "");
        }
        return admitted;
    }
}
