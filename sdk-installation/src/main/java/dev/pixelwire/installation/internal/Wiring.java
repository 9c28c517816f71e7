package dev.pixelwire.installation.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** How to connect an output: the port's pins or the far end's settings, and what the chip needs of them. */
public final class Wiring {
    private Wiring() {}

    public static List<String> lines(Plan plan) {
        OptionalDouble volts = plan.port().logicVolts();
        List<String> lines = new ArrayList<>(plan.port().wiring(plan.chip().signal()));
        if (plan.isColour()) {
            return lines.isEmpty() ? List.of("the strip is wired to the controller behind " + plan.port()) : lines;
        }
        if (lines.isEmpty() && volts.isEmpty()) {
            return List.of("none: " + plan.port() + " has no pins");
        }
        lines.add("a common ground: the supply's ground must join both the strip's and the computer's");
        lines.add("a series resistor of about 500 ohms in each signal line, close to the first pixel");
        lines.add(
                plan.hasInverter()
                        ? "an inverter in the data line, as invert=true says: a 74HCT04 on 5 V also shifts the level"
                        : levelShifter(plan.chip(), volts));
        lines.add("power to the strip from its own supply, not from the computer or cable");
        return lines;
    }

    private static String levelShifter(ChipProfile chip, OptionalDouble port) {
        OptionalDouble needed = chip.logicHighVolts();
        if (port.isEmpty()) {
            return "a level shifter is advised: the voltage of this port's pins is not known";
        }
        double volts = port.getAsDouble();
        if (needed.isEmpty()) {
            return "a level shifter (such as a 74AHCT125) is advised: the datasheet does not say that " + volts
                    + " V reads as high";
        }
        String figures =
                "at 5 V the chip reads " + needed.getAsDouble() + " V as high, and the port gives " + volts + " V";
        return needed.getAsDouble() > volts
                ? "a level shifter (such as a 74AHCT125) is needed: " + figures
                : "no level shifter is needed: " + figures;
    }
}
