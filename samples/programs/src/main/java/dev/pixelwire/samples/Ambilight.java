package dev.pixelwire.samples;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.picture.Fit;
import dev.pixelwire.graphics.picture.LivePicture;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;

/** Lights the wall behind a screen with the colours at the screen's edge, until Ctrl-C. It needs a desktop. */
public final class Ambilight {
    private static final int ACROSS = 32;
    private static final int DOWN = 18;

    private Ambilight() {}

    public static void main(String[] args) throws AWTException, InterruptedException {
        Robot robot = new Robot();
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        StripBuilder leds =
                Strip.builder("ws2812b", 2 * (ACROSS + DOWN)).gamma(Gamma.SRGB).maxMilliamps(2000);
        try (Strip strip = leds.closeOnExit(true).open(args.length > 0 ? args[0] : "sim:")) {
            Matrix edge = Matrix.aroundEdge(strip, ACROSS, DOWN, ACROSS, Matrix.Corner.BOTTOM_LEFT, true);
            LivePicture picture = LivePicture.of(edge.width(), edge.height(), Fit.STRETCH);
            try (Light light = Light.start(strip, edge)) {
                light.change(look -> look.withEffect(picture));
                while (!strip.isClosed()) {
                    picture.set(robot.createScreenCapture(screen));
                    Thread.sleep(20);
                }
            }
        }
    }
}
