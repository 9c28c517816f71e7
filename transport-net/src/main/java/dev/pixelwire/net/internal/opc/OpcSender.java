package dev.pixelwire.net.internal.opc;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.transport.ColourLink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * Sends OPC over TCP. A server that stops reading costs one short wait; after that frames fail at once, until it has
 * taken the rest of the message that it stopped in.
 */
final class OpcSender implements ColourLink {
    private static final long NAP_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 500_000_000;

    /** After this a fresh connection is tried, as TCP itself takes minutes to notice a host that has gone. */
    private static final long GIVE_UP_NANOS = 5_000_000_000L;

    private final Dialler dialler;
    private final int channel;
    private final ByteBuffer message;
    private final ByteBuffer replies = ByteBuffer.allocateDirect(4096);
    private long messageStart;

    OpcSender(Dialler dialler, int channel, int frameBytes) {
        this.dialler = dialler;
        this.channel = channel;
        message = ByteBuffer.allocateDirect(OpcCodec.HEADER + frameBytes).limit(0);
    }

    @Override
    public void write(byte[] colours) {
        SocketChannel connection = dialler.connection();
        try {
            // Writing to a server that has hung up would succeed once, and lose the frame.
            if (connection.read(replies.clear()) < 0) {
                throw new IOException("it hung up");
            }
            finishMessage(connection);
            OpcCodec.putColours(message, channel, colours);
            messageStart = System.nanoTime();
            finishMessage(connection);
        } catch (IOException e) {
            message.limit(0);
            throw dialler.lose(String.valueOf(e.getMessage()));
        }
    }

    private void finishMessage(SocketChannel connection) throws IOException {
        while (message.hasRemaining()) {
            if (connection.write(message) > 0) {
                continue;
            }
            long waited = System.nanoTime() - messageStart;
            if (waited > GIVE_UP_NANOS) {
                throw new IOException("it stopped reading");
            }
            if (waited > PATIENCE_NANOS) {
                throw new DeviceException(
                        Reason.TIMEOUT,
                        "The OPC server at " + dialler.endpoint + " is not taking frames.",
                        "Check that it is running and reachable, or lower the frame rate.");
            }
            Waits.sleepNanos(NAP_NANOS);
        }
    }

    @Override
    public void close() {
        dialler.close();
    }
}
