package dev.pixelwire.net.internal.receive;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/** One UDP socket, and the packet from it that is waiting for its turn. */
public final class Inlet {
    public final DatagramChannel channel;
    final InetSocketAddress local;
    final ByteBuffer packet;

    /** How many packets it reads before the other sockets have their go. */
    final int batch;

    final Gate gate;
    boolean readable;

    /** The sender of the packet in the buffer; null if there is none. */
    @Nullable
    InetSocketAddress from;

    Turn turn = Turn.NOW;

    Inlet(DatagramChannel channel, int largestPacket, int batch, Gate gate) {
        this.channel = channel;
        local = (InetSocketAddress) channel.socket().getLocalSocketAddress();
        this.batch = batch;
        this.gate = gate;
        packet = ByteBuffer.allocateDirect(largestPacket);
    }

    /** Reads the next packet into the buffer, and returns its sender if there was one. */
    @Nullable
    InetSocketAddress read() {
        try {
            from = (InetSocketAddress) channel.receive(packet.clear());
        } catch (IOException aboutAnEarlierReply) {
            from = null;
        }
        packet.flip();
        return from;
    }
}
