package dev.pixelwire.net.internal.receive;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.artnet.ArtNetReceiver;
import dev.pixelwire.net.internal.ddp.DdpReceiver;
import dev.pixelwire.net.internal.opc.OpcConnections;
import dev.pixelwire.net.internal.opc.OpcReceiver;
import dev.pixelwire.net.internal.sacn.SacnReceiver;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Opens a receiver's ports, and puts each protocol's receiver behind its own. */
final class Ports {
    /** What a queued packet takes of a socket's buffer, whatever its size. */
    private static final int QUEUED_PACKET_BYTES = 2048;

    private static final int FRAMES_BUFFERED = 8;

    final Map<Protocol, Integer> numbers = new EnumMap<>(Protocol.class);
    final List<Inlets> inlets = new ArrayList<>();
    final List<Runnable> chores = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final Selector selector;
    private final Intake intake;
    private final InetAddress listen;

    Ports(Selector selector, Intake intake) {
        this.selector = selector;
        this.intake = intake;
        listen = intake.settings().listen();
    }

    void open(Protocol protocol, int number) {
        try {
            UdpPort port = protocol == Protocol.OPC ? openOpc(number) : udp(protocol, number);
            numbers.put(protocol, port.number);
            inlets.add(port.inlets);
            port.inlets.handWith(handler(protocol, port));
            complete(protocol, port);
        } catch (IOException e) {
            throw failure(protocol, number, e);
        }
    }

    private PacketHandler handler(Protocol protocol, UdpPort port) {
        Replies replies = new Replies(protocol, intake.ignored, port::reply);
        return switch (protocol) {
            case DDP -> new DdpReceiver(intake, replies);
            case ARTNET -> new ArtNetReceiver(intake, replies, port.number);
            case OPC -> new OpcReceiver(intake);
            case SACN -> {
                Multicast multicast =
                        new Multicast(port, listen, intake.settings().universes(protocol), warnings::add);
                chores.add(multicast::review);
                yield new SacnReceiver(intake, multicast);
            }
        };
    }

    /** A free TCP port may be taken for UDP, so finding one that is free for both can take a few tries. */
    private UdpPort openOpc(int number) throws IOException {
        for (int tries = 1; ; tries++) {
            OpcConnections tcp = new OpcConnections(selector, intake, number);
            try {
                return udp(Protocol.OPC, tcp.port());
            } catch (BindException taken) {
                tcp.stopListening();
                if (number != 0 || tries == 10) {
                    throw taken;
                }
            }
        }
    }

    private UdpPort udp(Protocol protocol, int number) throws IOException {
        long wanted = Math.max(1 << 21, FRAMES_BUFFERED * burstBytes(protocol));
        return new UdpPort(selector, intake, protocol, number, (int) Math.min(wanted, 1 << 26));
    }

    private long burstBytes(Protocol protocol) {
        Settings settings = intake.settings();
        long packets = switch (protocol) {
            case DDP -> (long) settings.pixels() * settings.channels() * settings.channelBytes() / 1440 + 1;
            case SACN, ARTNET -> settings.universes(protocol).count();
            case OPC -> 1;
        };
        return packets * QUEUED_PACKET_BYTES;
    }

    /** Adds what the port can do without, and warns of what is missing. */
    private void complete(Protocol protocol, UdpPort port) throws IOException {
        // Linux grants twice what it reports.
        if (2L * port.main.getOption(StandardSocketOptions.SO_RCVBUF) < burstBytes(protocol)) {
            warnings.add("The system's receive buffer is smaller than a frame of " + protocol
                    + ", so packets may be lost. Raise it: sysctl net.core.rmem_max="
                    + FRAMES_BUFFERED * burstBytes(protocol));
        }
        try {
            port.hearBroadcasts();
        } catch (IOException e) {
            warnings.add("Some " + protocol + " broadcasts will not be heard: " + e.getMessage()
                    + ". Listen on 0.0.0.0, or send to this address.");
        }
    }

    private DeviceException failure(Protocol protocol, int number, IOException cause) {
        String where = Literals.withPort(listen, number);
        String message = String.valueOf(cause.getMessage());
        if (message.contains("in use")) {
            return new DeviceException(
                    Reason.BUSY,
                    "The " + protocol + " port, " + where + ", is in use.",
                    "Stop the program that has it, such as olad, fppd or another Pixelwire, or choose another port.",
                    cause);
        }
        return new DeviceException(
                message.contains("denied") ? Reason.NO_PERMISSION : Reason.IO,
                "Listening for " + protocol + " on " + where + " failed: " + message + ".",
                "Choose a free port above 1023, on an address of this machine.",
                cause);
    }
}
