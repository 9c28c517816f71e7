package dev.pixelwire.benchmarks;

import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Sending by each UDP protocol, to a loopback socket that no thread reads, so that only the sender is timed. */
final class SendReport {
    private static final int PIXELS = 100_000;
    private static final int RATE = 60;
    private static final int FRAMES_A_ROUND = 10;

    private SendReport() {}

    public static void main(String[] args) throws IOException {
        run(List.of(args).contains("brief"));
    }

    static void run(boolean brief) throws IOException {
        protocol("ddp", 10, 1440, brief);
        protocol("sacn", 126, 510, brief);
        protocol("artnet", 18, 510, brief);
    }

    private static void protocol(String scheme, int headerBytes, int dataBytes, boolean brief) throws IOException {
        try (DatagramChannel sink = DatagramChannel.open(StandardProtocolFamily.INET);
                DatagramChannel bare = DatagramChannel.open(StandardProtocolFamily.INET)) {
            sink.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            bare.configureBlocking(false);
            SocketAddress to = sink.getLocalAddress();
            ByteBuffer[] packets = packets(headerBytes, dataBytes);
            String address = scheme + ":127.0.0.1:" + sink.socket().getLocalPort();
            Plan plan = Strip.builder("pi556", PIXELS).plan(address);
            byte[] colours = new byte[plan.frameBytes()];
            try (Strip strip = Strip.open("pi556", PIXELS, address);
                    ColourLink link = ((ColourPort) plan.port()).openColour(plan)) {
                strip.setRgb(0, new Frames(PIXELS).next());
                Runnable transport = () -> {
                    link.write(colours);
                    link.present();
                };
                double[] nanos = medians(brief ? 10 : 150, () -> send(bare, packets, to), transport, strip::show);
                Report.line(
                        "%-6s %,d pixels in %d packets: a bare loop %.2f ms; the transport %.2f times that, show() %.2f",
                        scheme, PIXELS, packets.length, nanos[0] / 1e6, nanos[1] / nanos[0], nanos[2] / nanos[0]);
                paced(strip, brief ? RATE / 2 : 5 * RATE);
            }
        }
    }

    /** Returns a frame's packets, ready made: as many and as long as the transport's. */
    private static ByteBuffer[] packets(int headerBytes, int dataBytes) {
        List<ByteBuffer> packets = new ArrayList<>();
        for (int left = 3 * PIXELS; left > 0; left -= dataBytes) {
            packets.add(ByteBuffer.allocateDirect(headerBytes + Math.min(left, dataBytes)));
        }
        return packets.toArray(ByteBuffer[]::new);
    }

    private static void send(DatagramChannel channel, ByteBuffer[] packets, SocketAddress to) {
        try {
            for (ByteBuffer packet : packets) {
                channel.send(packet.rewind(), to);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each way's median time for a frame, over rounds in which they take turns. */
    private static double[] medians(int rounds, Runnable... ways) {
        long[][] times = new long[ways.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int way = 0; way < ways.length; way++) {
                long start = System.nanoTime();
                for (int frame = 0; frame < FRAMES_A_ROUND; frame++) {
                    ways[way].run();
                }
                times[way][round] = System.nanoTime() - start;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(way -> (double) Arrays.stream(way).sorted().toArray()[rounds / 2] / FRAMES_A_ROUND)
                .toArray();
    }

    private static void paced(Strip strip, int frames) {
        Frames pictures = new Frames(PIXELS);
        long cpu = NativeReport.THREADS.getCurrentThreadCpuTime();
        long bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int frame = 1; frame <= frames; frame++) {
            strip.setRgb(0, pictures.next());
            strip.show();
            LockSupport.parkNanos(start + frame * 1_000_000_000L / RATE - System.nanoTime());
        }
        long nanos = System.nanoTime() - start;
        bytes = NativeReport.THREADS.getCurrentThreadAllocatedBytes() - bytes;
        cpu = NativeReport.THREADS.getCurrentThreadCpuTime() - cpu;
        Report.line(
                "       asked for %d frames a second: %.1f, on %.0f%% of a core, with %.1f B of garbage a frame",
                RATE, frames * 1e9 / nanos, 100.0 * cpu / nanos, (double) bytes / frames);
    }
}
