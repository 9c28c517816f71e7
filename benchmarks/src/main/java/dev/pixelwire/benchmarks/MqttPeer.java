package dev.pixelwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.mqtt5.Mqtt5BlockingClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** For {@code benchmarks/mqtt}: commands a serve through the broker on loopback, and is its DDP output's far end. */
final class MqttPeer {
    private static final int FLOOD_RATE = 2000;
    private static final int DDP_HEADER = 10;

    private final Mqtt5BlockingClient client =
            Mqtt5Client.builder().serverHost("127.0.0.1").buildBlocking();
    private final DatagramPacket frame = new DatagramPacket(new byte[1500], 1500);
    private final DatagramSocket leds;
    private final String topic;

    private MqttPeer(DatagramSocket leds, String topic) {
        this.leds = leds;
        this.topic = topic;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean brief = args[1].equals("brief");
        try (DatagramSocket leds = new DatagramSocket(4048, InetAddress.getLoopbackAddress())) {
            leds.setSoTimeout(10_000);
            MqttPeer peer = new MqttPeer(leds, args[0]);
            peer.client.connect();
            try {
                peer.delay(brief ? 20 : 300);
                peer.flood(brief ? 1 : 3);
            } finally {
                peer.client.disconnect();
            }
        }
    }

    private void send(String command) {
        client.publishWith().topic(topic).payload(command.getBytes(UTF_8)).send();
    }

    private void delay(int commands) throws IOException, InterruptedException {
        long[] nanos = new long[commands];
        for (int i = 0; i < commands; i++) {
            // Out of step with the frames.
            Thread.sleep(30 + i % 17);
            int red = i % 2 == 0 ? 255 : 0;
            long start = System.nanoTime();
            send("{\"state\":\"ON\",\"color\":{\"r\":" + red + ",\"g\":0,\"b\":255}}");
            do {
                leds.receive(frame);
            } while (frame.getData()[DDP_HEADER] != (byte) red || frame.getData()[DDP_HEADER + 2] == 0);
            nanos[i] = System.nanoTime() - start;
        }
        long first = nanos[0];
        Arrays.sort(nanos);
        Report.line(
                "From publishing a command to its frame: median %.1f ms, 99th percentile %.1f ms, the very first %.1f ms",
                nanos[commands / 2] / 1e6, nanos[commands * 99 / 100] / 1e6, first / 1e6);
    }

    private void flood(int rounds) throws IOException {
        send("{\"effect\":\"rainbow\"}");
        countFrames(1);
        double quiet = 0;
        double flooded = 0;
        long commands = 0;
        for (int round = 0; round < rounds; round++) {
            quiet += countFrames(3) / (3.0 * rounds);
            CompletableFuture<Integer> sent = CompletableFuture.supplyAsync(() -> sendFlood(3));
            flooded += countFrames(3) / (3.0 * rounds);
            commands += sent.join();
        }
        Report.line(
                "An effect: %.1f frames a second in quiet, and %.1f under %,d commands a second; ratio %.2f",
                quiet, flooded, commands / (3L * rounds), flooded / quiet);
    }

    private int sendFlood(int seconds) {
        long start = System.nanoTime();
        int sent = 0;
        while (System.nanoTime() - start < seconds * 1_000_000_000L) {
            send("{\"brightness\":" + (200 + sent++ % 50) + "}");
            LockSupport.parkNanos(start + sent * 1_000_000_000L / FLOOD_RATE - System.nanoTime());
        }
        return sent;
    }

    /** The strip is short enough for one packet a frame. */
    private int countFrames(int seconds) throws IOException {
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        int frames = 0;
        for (; System.nanoTime() < end; frames++) {
            leds.receive(frame);
        }
        return frames;
    }
}
