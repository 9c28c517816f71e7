package dev.pixelwire.net.internal.receive;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Literals;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A receiver's ports, and what each protocol needs to open its own. */
public final class Ports {
    /** A protocol's way to open its port and put its receiver behind it. */
    @FunctionalInterface
    public interface Opener {
        UdpPort open(Ports ports, int number) throws IOException;
    }

    /** A port to open. If it is optional, it is left out when another program has it. */
    public record Wanted(Protocol protocol, int number, boolean optional, Opener opener) {}

    /** What a queued packet takes of a socket's buffer, whatever its size. */
    private static final int QUEUED_PACKET_BYTES = 2048;

    private static final int FRAMES_BUFFERED = 8;

    public final Selector selector;
    public final Intake intake;
    final Map<Protocol, Integer> numbers = new EnumMap<>(Protocol.class);
    final List<UdpPort> open = new ArrayList<>();
    final List<Runnable> chores = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    Ports(Selector selector, Intake intake) {
        this.selector = selector;
        this.intake = intake;
        chores.add(intake.echoes::forgetAddresses);
    }

    /** Fails if nothing can be opened, even where every port is optional. */
    void openAll(List<Wanted> all) {
        List<DeviceException> taken = new ArrayList<>();
        for (Wanted wanted : all) {
            try {
                numbers.put(wanted.protocol, wanted.opener.open(this, wanted.number).number);
            } catch (IOException e) {
                DeviceException failure = failure(wanted, e);
                if (!wanted.optional || failure.reason() != Reason.BUSY) {
                    throw failure;
                }
                taken.add(failure);
                warn(failure.problem() + " " + wanted.protocol + " is not received. " + failure.cure());
            }
        }
        if (numbers.isEmpty()) {
            throw taken.get(0);
        }
    }

    /**
     * Opens a UDP port, and warns of what it must do without.
     *
     * @param packets how many a frame has
     * @param sendersBindIt whether the protocol's senders take the port too, so that it must be shared with them
     */
    public UdpPort udp(Protocol protocol, int number, long packets, boolean sendersBindIt) throws IOException {
        long burstBytes = packets * QUEUED_PACKET_BYTES;
        int bufferBytes = (int) Math.min(Math.max(1 << 21, FRAMES_BUFFERED * burstBytes), 1 << 26);
        UdpPort port = new UdpPort(selector, intake, protocol, number, bufferBytes, sendersBindIt);
        open.add(port);
        chores.add(port::claimAddresses);
        port.claimAddresses();
        if (port.hasCompany()) {
            warn("Another program has the " + protocol + " port, " + port.number + ", open too. That does no harm if it"
                    + " only sends. If it receives, as olad and fppd do, only one of the two gets what is unicast.");
        }
        // Linux grants twice what it reports.
        if (2L * port.main.getOption(StandardSocketOptions.SO_RCVBUF) < burstBytes) {
            warn("The system's receive buffer is smaller than a frame of " + protocol
                    + ", so packets may be lost. Raise it: sysctl net.core.rmem_max=" + FRAMES_BUFFERED * burstBytes);
        }
        try {
            port.hearBroadcasts();
        } catch (IOException e) {
            warn("Some " + protocol + " broadcasts will not be heard: " + e.getMessage()
                    + ". Listen on 0.0.0.0, or send to this address.");
        }
        return port;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Has something done every few seconds, on the receiver's thread. */
    public void addChore(Runnable chore) {
        chores.add(chore);
    }

    private DeviceException failure(Wanted wanted, IOException cause) {
        String where = Literals.withPort(intake.settings().listen(), wanted.number);
        String message = String.valueOf(cause.getMessage());
        if (message.contains("in use")) {
            return new DeviceException(
                    Reason.BUSY,
                    "The " + wanted.protocol + " port, " + where + ", is in use.",
                    "Stop the program that has it, such as olad, fppd or another Pixelwire, or choose another port.",
                    cause);
        }
        return new DeviceException(
                message.contains("denied") ? Reason.NO_PERMISSION : Reason.IO,
                "Listening for " + wanted.protocol + " on " + where + " failed: " + message + ".",
                "Choose a free port above 1023, on an address of this machine.",
                cause);
    }
}
