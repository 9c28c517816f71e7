package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.Protocol.OPC;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Ports;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.receive.Turn;
import dev.pixelwire.net.internal.receive.UdpPort;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Receives OPC messages, from datagrams or from {@link OpcConnections}. Each is a frame. */
public final class OpcReceiver implements PacketHandler {
    private static final long UDP = 0;

    /** 0 is for every output, and 1 is the first output's own. */
    private static final int LAST_CHANNEL = 1;

    private final Intake intake;
    private final Settings settings;
    private final String pixels;

    public OpcReceiver(Intake intake) {
        this.intake = intake;
        settings = intake.settings();
        pixels = Integer.toString(settings.pixels());
    }

    /** A free TCP port may be taken for UDP, so finding one that is free for both can take a few tries. */
    public static UdpPort open(Ports ports, int number) throws IOException {
        for (int tries = 1; ; tries++) {
            OpcConnections tcp = new OpcConnections(ports.selector, ports.intake, number);
            try {
                return ports.udp(OPC, tcp.port(), 1, false).handWith(new OpcReceiver(ports.intake));
            } catch (BindException taken) {
                tcp.stopListening();
                if (number != 0 || tries == 10) {
                    throw taken;
                }
            }
        }
    }

    @Override
    public Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        if (packet.limit() < OpcCodec.HEADER) {
            intake.ignored.note(Refusal.MALFORMED, OPC);
        }
        int at = 0;
        while (packet.limit() - at >= OpcCodec.HEADER) {
            int length = Math.min(OpcCodec.dataLength(packet, at), packet.limit() - at - OpcCodec.HEADER);
            take(packet, at, length, from.getAddress(), UDP, now);
            at += OpcCodec.HEADER + length;
        }
        return Turn.NOW;
    }

    /** Takes one message, whose data is all there. Connections are numbered from 1. */
    void take(ByteBuffer bytes, int at, int length, InetAddress from, long connection, long now) {
        int channelBytes = OpcCodec.channelBytes(bytes, at);
        if (channelBytes == 0) {
            intake.ignored.note(Refusal.OTHER_COMMAND, OPC, OpcCodec.command(bytes, at), "");
            return;
        }
        if (OpcCodec.channel(bytes, at) > LAST_CHANNEL) {
            intake.ignored.note(Refusal.OTHER_CHANNEL, OPC, OpcCodec.channel(bytes, at), "");
            return;
        }
        // OPC says RGB. Only a message that fits an RGBW strip exactly is taken to mean otherwise.
        int channels = settings.channels() == 4 && length == settings.pixels() * 4 * channelBytes ? 4 : 3;
        int count = length / (channels * channelBytes);
        if (count > settings.pixels()) {
            intake.ignored.note(Refusal.TOO_MANY_PIXELS, OPC, count, pixels);
        }
        LiveSource source = intake.sources.find(OPC, from, connection, 0);
        if (count == 0 || (source == null && !intake.sources.hasRoomFor(OPC, from))) {
            return;
        }
        if (source == null) {
            long timeout = connection == UDP ? LiveSource.USUAL_TIMEOUT : LiveSource.NEVER;
            source = intake.sources.add(
                    new LiveSource(intake, new Origin(OPC, from, connection, 0), settings.spread(), timeout, 0, now));
        }
        source.picture.setFormat(channels, channelBytes);
        source.picture.put(
                0, bytes, at + OpcCodec.HEADER, Math.min(count, settings.pixels()) * channels * channelBytes);
        source.stored(0, 1, 1, false, now);
    }
}
