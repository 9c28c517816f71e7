package shipped;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Player;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.HexFormat;

/** Plays one orange frame on a WS2801. For "ddp:" it is its own controller, and prints what arrives. */
public final class Glow {
    static final StripBuilder ONE_LED = Strip.builder("ws2801", 1).stayLit(true);

    public static void main(String[] args) throws IOException {
        if (!args[0].equals("ddp:")) {
            play(ONE_LED.open(args[0]));
            return;
        }
        try (DatagramSocket controller = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            play(ONE_LED.open("ddp:127.0.0.1:" + controller.getLocalPort()));
            DatagramPacket packet = new DatagramPacket(new byte[100], 100);
            controller.setSoTimeout(10_000);
            controller.receive(packet);
            System.out.println("DDP " + HexFormat.of().formatHex(packet.getData(), 10, packet.getLength()));
        }
    }

    static void play(Strip strip) {
        try (strip) {
            Player.on(strip, Matrix.of(strip)).withFrames(1).play(Effect.of(Pixel.parse("#ff8000")));
            System.out.println(strip.framesSent() + " sent to " + strip);
        }
    }
}
