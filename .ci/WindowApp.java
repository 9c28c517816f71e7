import dev.pixelwire.FrameLoop;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.PreviewWindow;
import java.awt.EventQueue;
import java.util.concurrent.Semaphore;

/** The apps that .ci/window runs. The arguments are what to do, and an address. */
public final class WindowApp {
    public static void main(String[] args) {
        switch (args[0]) {
            case "pace" -> pace(args[1]);
            case "joined" -> joined(args[1]);
            default -> byAddress(args[0], args[1]);
        }
    }

    private static void byAddress(String what, String address) {
        try (Strip strip =
                Strip.builder("ws2812b", 3).stayLit(what.equals("lit")).open(address)) {
            light(strip);
            if (what.equals("loop")) {
                FrameLoop.at(30).run(strip, frame -> {});
            }
        }
        System.out.println("closed");
    }

    private static void light(Strip strip) {
        strip.set(0, Pixel.RED);
        strip.set(1, Pixel.rgb(0, 255, 0));
        strip.set(2, Pixel.BLUE);
        strip.show();
    }

    private static void joined(String address) {
        try (Strip strip = Strip.join(Strip.open("ws2812b", 1, address), Strip.open("ws2801", 2, address));
                PreviewWindow window =
                        PreviewWindow.open(strip, Matrix.mapped(strip, 2, 2, new int[] {Pixels.GAP, 2, 1, 0}))) {
            light(strip);
            window.onClose(strip::close);
            FrameLoop.at(30).run(strip, frame -> {});
        }
        System.out.println("dismissed");
    }

    /** If the sender waited for the painter, which is held up here, this would never end. */
    private static void pace(String address) {
        try (Strip strip = Strip.open("ws2812b", 1024, address);
                PreviewWindow window = PreviewWindow.open(strip, Matrix.of(strip, 32, 32))) {
            Semaphore painter = new Semaphore(0);
            EventQueue.invokeLater(painter::acquireUninterruptibly);
            strip.show();
            long start = System.nanoTime();
            for (int frame = 0; frame < 60; frame++) {
                strip.show();
            }
            double rate = 60e9 / (System.nanoTime() - start);
            painter.release();
            double wire = strip.plan().maxFrameRate();
            System.out.printf("%.1f frames a second on a wire of %.1f%n", rate, wire);
            if (rate > 1.02 * wire) {
                throw new AssertionError("The window ran faster than the wire.");
            }
        }
    }
}
