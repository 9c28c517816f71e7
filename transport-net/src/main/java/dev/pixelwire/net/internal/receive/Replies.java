package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;

/** Sends one protocol's discovery replies at a limited rate, so that forged queries cannot make a flood of them. */
public final class Replies {
    public static final int PACKETS_A_SECOND = 1024;
    private static final int ANSWERS_A_SECOND = 10;
    private static final long SECOND = 1_000_000_000;

    private final Protocol protocol;
    private final IgnoredLog ignored;
    private final BiConsumer<ByteBuffer, InetSocketAddress> socket;
    private long secondStart;
    private int answers;
    private int packets;

    public Replies(Protocol protocol, IgnoredLog ignored, BiConsumer<ByteBuffer, InetSocketAddress> socket) {
        this.protocol = protocol;
        this.ignored = ignored;
        this.socket = socket;
    }

    /** Returns whether an answer of this many packets may go now, and counts the query as ignored if not. */
    public boolean mayAnswer(int size, long now) {
        if (answers == 0 || now - secondStart >= SECOND) {
            secondStart = now;
            answers = 0;
            packets = 0;
        }
        if (answers == ANSWERS_A_SECOND || packets + size > PACKETS_A_SECOND) {
            ignored.note(Refusal.TOO_MANY_QUERIES, protocol);
            return false;
        }
        answers++;
        packets += size;
        return true;
    }

    public void send(ByteBuffer reply, InetSocketAddress to) {
        socket.accept(reply.rewind(), to);
    }
}
