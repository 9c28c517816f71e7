package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Gamma;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.internal.light.Lamp;
import dev.pixelwire.graphics.internal.light.Painter;
import dev.pixelwire.internal.drive.Access;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The strip's settings that the server changes. Only the stage's thread touches the strip; others ask here, and read
 * what it last found.
 */
public final class Outputs {
    /** One output. */
    public static final class Output {
        private final Strip strip;
        private final Gamma ownGamma;
        private final Gamma effectGamma;

        /** Its brightness as a part of the brightest output's, which the page's one slider keeps. */
        private final double share;

        private volatile double milliamps;
        private volatile double limitScale = 1;

        private Output(Strip strip, Gamma effectGamma, double brightest) {
            this.strip = strip;
            this.effectGamma = effectGamma;
            ownGamma = strip.gamma();
            share = brightest == 0 ? 1 : strip.brightness() / brightest;
        }

        /** Returns the strip, for those of its methods that any thread may call. */
        public Strip strip() {
            return strip;
        }

        public Plan plan() {
            return strip.plan();
        }

        /** Returns the gamma of received data. */
        public Gamma ownGamma() {
            return ownGamma;
        }

        public Gamma effectGamma() {
            return effectGamma;
        }

        public double share() {
            return share;
        }

        /** What an output that has failed draws is not known, and is not counted. */
        public double milliamps() {
            return strip.fault().isPresent() ? 0 : milliamps;
        }

        /** Returns what the power limit leaves of its light, 0 to 1. */
        public double limitScale() {
            return limitScale;
        }
    }

    private final Strip strip;
    private final List<Output> all;
    private final int[] starts;
    private final double maxMilliamps;
    private volatile double brightness;
    private double appliedBrightness;

    public Outputs(Strip strip, Map<Strip, Gamma> effectGammas) {
        this.strip = strip;
        double brightest =
                strip.outputs().stream().mapToDouble(Strip::brightness).max().orElseThrow();
        all = strip.outputs().stream()
                .map(output ->
                        new Output(output, effectGammas.getOrDefault(output, Lamp.screenGamma(output)), brightest))
                .toList();
        starts = new int[all.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + all.get(i - 1).strip.length();
        }
        brightness = brightest;
        appliedBrightness = brightest;
        maxMilliamps = Math.min(
                strip.maxMilliamps(),
                strip.outputs().stream().mapToDouble(Strip::maxMilliamps).sum());
    }

    public List<Output> all() {
        return all;
    }

    /** Returns the number of the output that has a pixel of the strip. */
    public int outputOf(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    Gamma effectGamma(Strip output) {
        return all.get(strip.outputs().indexOf(output)).effectGamma;
    }

    public double maxMilliamps() {
        return maxMilliamps;
    }

    public double brightness() {
        return brightness;
    }

    /** Sets the brightness of the next frame. */
    public void setBrightness(double brightness) {
        this.brightness = brightness;
    }

    public Strip strip() {
        return strip;
    }

    void applyBrightness() {
        double wanted = brightness;
        if (wanted != appliedBrightness) {
            appliedBrightness = wanted;
            all.forEach(output -> output.strip.setBrightness(wanted * output.share));
        }
    }

    /** The painter, if it made the frame, has dimmed it for the limit already. */
    void measureCurrent(@Nullable Painter painter) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).milliamps = all.get(i).strip.estimateMilliamps();
            all.get(i).limitScale = Access.limitScale(all.get(i).strip) * (painter == null ? 1 : painter.limitScale(i));
        }
    }
}
