package dev.pixelwire.benchmarks;

import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.server.Server;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server on loopback, with the sender in the same process: frames lost, delay, and memory. */
final class ServeReport {
    private static final int WALL_PIXELS = 100_000;
    private static final int RATE = 60;
    private static final int ROUNDS = 5;

    private ServeReport() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (List.of(args).contains("soak")) {
            soak();
        } else {
            run(List.of(args).contains("brief"));
        }
    }

    static void run(boolean brief) throws IOException, InterruptedException {
        for (Protocol protocol : List.of(Protocol.DDP, Protocol.SACN)) {
            wall(protocol, brief ? 30 : 3 * RATE, brief ? RATE : 10 * RATE);
        }
        delay(brief ? 100 : 1000);
    }

    private static void wall(Protocol protocol, int warmUp, int frames) throws InterruptedException {
        String scheme = protocol.name().toLowerCase(Locale.ROOT);
        Frames pictures = new Frames(WALL_PIXELS);
        try (Strip strip = Strip.open("pi556", WALL_PIXELS, "null:");
                Server server = Server.builder(strip, Matrix.of(strip))
                        .protocol(protocol, 0)
                        .onLog(line -> {})
                        .start();
                Strip sender = Strip.open("pi556", WALL_PIXELS, scheme + ":127.0.0.1:" + server.port(protocol))) {
            send(sender, pictures, warmUp);
            String before = server.statusJson();
            long sentBefore = sender.framesSent();
            long cpuBefore = serverCpuNanos();
            double seconds = send(sender, pictures, frames);
            String after = server.statusJson();
            long sent = sender.framesSent() - sentBefore;
            long shown = field(after, "framesShown") - field(before, "framesShown");
            Report.line(
                    "%-4s %,d pixels at %.1f frames a second: %d sent, %d received, %d shown, %d lost; %.0f%% of a core",
                    protocol,
                    WALL_PIXELS,
                    frames / seconds,
                    sent,
                    field(after, "framesReceived") - field(before, "framesReceived"),
                    shown,
                    Math.max(0, sent - shown),
                    (serverCpuNanos() - cpuBefore) / seconds / 1e7);
            if (shown == 0) {
                throw new IllegalStateException("No frame arrived: " + after);
            }
        }
    }

    /** Sends at the rate, lets the last frame through, and returns the seconds that the sending took. */
    private static double send(Strip sender, Frames pictures, int frames) throws InterruptedException {
        long start = System.nanoTime();
        long due = start;
        for (int frame = 0; frame < frames; frame++) {
            sender.setRgb(0, pictures.next());
            sender.show();
            // A sender that is late does not catch up in a burst.
            due = Math.max(due + 1_000_000_000 / RATE, System.nanoTime());
            LockSupport.parkNanos(due - System.nanoTime());
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Thread.sleep(200);
        return seconds;
    }

    private static long field(String status, String name) {
        Matcher number = Pattern.compile("\"" + name + "\":(\\d+)").matcher(status);
        if (!number.find()) {
            throw new IllegalStateException("The status has no " + name + ": " + status);
        }
        return Long.parseLong(number.group(1));
    }

    private static long[] serverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("pixelwire.(stage|receiver)"))
                .mapToLong(Thread::getId)
                .toArray();
    }

    private static long serverCpuNanos() {
        return Arrays.stream(NativeReport.THREADS.getThreadCpuTime(serverThreads()))
                .sum();
    }

    /** Beside it, how long this machine takes to hand the same packet to a thread that does nothing with it. */
    private static void delay(int framesEachRound) throws IOException, InterruptedException {
        long[][] nanos = new long[2][ROUNDS * framesEachRound];
        try (ServeProbe served = ServeProbe.served(1000);
                ServeProbe bare = ServeProbe.bare(1000)) {
            for (int frame = 0; frame < 10 * framesEachRound; frame++) {
                served.frame();
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (int side = 0; side < 2; side++) {
                    for (int frame = 0; frame < framesEachRound; frame++) {
                        // Long enough for the threads to fall asleep, as they do between real frames.
                        Thread.sleep(1);
                        nanos[side][round * framesEachRound + frame] = (side == 0 ? served : bare).frame();
                    }
                }
            }
        }
        Arrays.stream(nanos).forEach(Arrays::sort);
        int median = nanos[0].length / 2;
        int high = nanos[0].length * 99 / 100;
        Report.line(
                "Last packet to transport write, 1,000 pixels: median %.3f ms, 99th percentile %.3f ms"
                        + " (a bare socket: %.3f and %.3f ms)",
                nanos[0][median] / 1e6, nanos[0][high] / 1e6, nanos[1][median] / 1e6, nanos[1][high] / 1e6);
    }

    /** A million frames, with the page's requests in between. */
    static void soak() throws IOException, InterruptedException {
        try (ServeProbe probe = ServeProbe.served(100)) {
            long[] threads = serverThreads();
            for (int tenth = 1; tenth <= 10; tenth++) {
                long allocated = allocatedBytes(threads);
                for (int frame = 0; frame < 100_000; frame++) {
                    probe.frame();
                    if (frame % 1000 == 0) {
                        read(probe, "api/status");
                        read(probe, "api/picture");
                    }
                }
                allocated = allocatedBytes(threads) - allocated;
                System.gc();
                Report.line(
                        "serve %,9d frames: heap %,d KiB, %d threads, %.1f B of garbage a frame",
                        tenth * 100_000,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024,
                        NativeReport.THREADS.getThreadCount(),
                        allocated / 1e5);
            }
        }
    }

    private static long allocatedBytes(long[] threads) {
        return Arrays.stream(NativeReport.THREADS.getThreadAllocatedBytes(threads))
                .sum();
    }

    private static void read(ServeProbe probe, String path) throws IOException {
        try (InputStream body = probe.page().resolve(path).toURL().openStream()) {
            body.readAllBytes();
        }
    }
}
