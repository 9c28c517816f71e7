package shipped;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.pixelwire.spi.PiSpi;

/** Lends its context to a strip, and then has another opened by address. */
public final class OwnPi4j {
    public static void main(String[] args) {
        Context context = Pi4J.newAutoContext();
        Glow.play(Glow.ONE_LED.open(PiSpi.port(context, 0, 0, 500_000_000)));
        context.shutdown();
        var plan = Glow.ONE_LED.plan(args[0]);
        System.out.println(plan.port().probe(plan).get(0));
    }
}
