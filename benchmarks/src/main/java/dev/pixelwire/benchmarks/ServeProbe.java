package dev.pixelwire.benchmarks;

import dev.pixelwire.Matrix;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.Server;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends one DDP frame at a time on loopback, and times it from its last packet to the far end. */
final class ServeProbe implements AutoCloseable {
    private static final int PACKET_BYTES = 1440;
    private static final int PUSH = 0x01;

    private final List<ByteBuffer> packets = new ArrayList<>();
    private final DatagramChannel sender = DatagramChannel.open();
    private final Deque<Closer> closers = new ArrayDeque<>();
    private final Semaphore arrivals = new Semaphore(0);
    private volatile long arrivedNanos;
    private @Nullable URI page;

    private interface Closer {
        void close() throws IOException;
    }

    private ServeProbe(int pixels) throws IOException {
        closers.push(sender::close);
        SplittableRandom random = new SplittableRandom(1);
        for (int offset = 0; offset < 3 * pixels; offset += PACKET_BYTES) {
            byte[] data = new byte[Math.min(PACKET_BYTES, 3 * pixels - offset)];
            random.nextBytes(data);
            int flags = offset + data.length == 3 * pixels ? 0x40 | PUSH : 0x40;
            packets.add(ByteBuffer.allocateDirect(10 + data.length)
                    .putInt((flags << 24) | 0x0b01)
                    .putInt(offset)
                    .putShort((short) data.length)
                    .put(data));
        }
    }

    /** The far end is the write of a server's transport, after all encoding. */
    static ServeProbe served(int pixels) throws IOException, InterruptedException {
        ServeProbe probe = new ServeProbe(pixels);
        Port sink = Strip.builder("pi556", pixels).plan("null:").port();
        Strip strip = Strip.builder("pi556", pixels).retry(true).open(probe.new TimedPort(sink));
        probe.closers.push(strip::close);
        Server server = Server.builder(strip, Matrix.of(strip))
                .protocol(Protocol.DDP, 0)
                .web(0)
                .onLog(line -> {})
                .start();
        probe.closers.push(server::close);
        probe.page = server.page().orElseThrow();
        probe.sender.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port(Protocol.DDP)));
        // The dark frame of the start.
        probe.awaitArrival();
        return probe;
    }

    /** The far end is a thread that only reads. */
    static ServeProbe bare(int pixels) throws IOException {
        ServeProbe probe = new ServeProbe(pixels);
        DatagramChannel socket =
                DatagramChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        probe.closers.push(socket::close);
        probe.sender.connect(socket.getLocalAddress());
        new Thread(() -> probe.readUntilClosed(socket)).start();
        return probe;
    }

    private void readUntilClosed(DatagramChannel socket) {
        ByteBuffer packet = ByteBuffer.allocateDirect(2 * PACKET_BYTES);
        try {
            while (socket.receive(packet.clear()) != null) {
                if ((packet.get(0) & PUSH) != 0) {
                    arrive();
                }
            }
        } catch (IOException closed) {
            // That is how it ends.
        }
    }

    private void arrive() {
        arrivedNanos = System.nanoTime();
        arrivals.release();
    }

    private void awaitArrival() throws IOException, InterruptedException {
        if (!arrivals.tryAcquire(10, TimeUnit.SECONDS)) {
            throw new IOException("A frame was lost on loopback.");
        }
    }

    /** Sends a frame, waits for it, and returns the nanoseconds from just before its last packet was sent. */
    long frame() throws IOException, InterruptedException {
        arrivals.drainPermits();
        long lastPacket = 0;
        for (ByteBuffer packet : packets) {
            lastPacket = System.nanoTime();
            sender.write(packet.rewind());
        }
        do {
            awaitArrival();
        } while (arrivedNanos - lastPacket < 0);
        return arrivedNanos - lastPacket;
    }

    URI page() {
        return Objects.requireNonNull(page);
    }

    @Override
    public void close() throws IOException {
        for (Closer closer : closers) {
            closer.close();
        }
    }

    private final class TimedPort implements Port, Link {
        private final Port like;

        TimedPort(Port like) {
            this.like = like;
        }

        @Override
        public Capabilities capabilities(Signal signal) {
            return like.capabilities(signal);
        }

        @Override
        public Link open(Plan plan) {
            return this;
        }

        @Override
        public void write(byte[] frame) {
            arrive();
        }

        @Override
        public void pause(long nanos) {}

        @Override
        public void close() {}
    }
}
