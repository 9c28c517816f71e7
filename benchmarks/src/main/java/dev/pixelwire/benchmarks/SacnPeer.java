package dev.pixelwire.benchmarks;

import dev.pixelwire.Strip;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.locks.LockSupport;

/** The two programs that {@code benchmarks/beside-olad} runs: a load of sACN, and a bare receiver for it. */
final class SacnPeer {
    private SacnPeer() {}

    public static void main(String[] args) throws UnknownHostException {
        if (args.length == 3 && args[0].equals("receive")) {
            receive(Integer.parseInt(args[1]), InetAddress.getByName(args[2]));
        } else if (args.length == 5 && args[0].equals("send")) {
            send(Integer.parseInt(args[1]), args[2], Integer.parseInt(args[3]), Integer.parseInt(args[4]));
        } else {
            System.err.println("Usage: SacnPeer receive PIXELS IP | send PIXELS ADDRESS FRAMES_A_SECOND FRAMES");
            System.exit(2);
        }
    }

    private static void receive(int pixels, InetAddress address) {
        long[] picture = new long[pixels];
        Receiver receiver = Receiver.builder(pixels, 3)
                .listen(address)
                .protocol(Protocol.SACN, 0)
                .open((source, frame) -> frame.copyTo(picture));
        Report.line("Listening on %d", receiver.port(Protocol.SACN));
    }

    /** Every frame differs from the one before, so that no receiver can skip one as unchanged. */
    private static void send(int pixels, String address, int rate, int frames) {
        Frames pictures = new Frames(pixels);
        try (Strip strip = Strip.builder("pi556", pixels).stayLit(true).open(address)) {
            long start = System.nanoTime();
            for (int frame = 1; frame <= frames; frame++) {
                strip.setRgb(0, pictures.next());
                strip.show();
                LockSupport.parkNanos(start + frame * 1_000_000_000L / rate - System.nanoTime());
            }
        }
    }
}
