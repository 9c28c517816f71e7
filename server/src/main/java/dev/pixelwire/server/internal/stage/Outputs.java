package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Gamma;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import java.util.List;
import java.util.Map;

/**
 * The strip's settings that the server changes. Only the stage's thread touches the strip; others ask here, and read
 * what it last found.
 */
public final class Outputs {
    /** Often enough that dithering does not flicker, and no more, since it costs a whole frame's work each time. */
    private static final double DITHER_FRAMES_PER_SECOND = 120;

    /** One output. */
    public static final class Output {
        private final Strip strip;
        private final Gamma ownGamma;
        private final Gamma effectGamma;

        /** Its brightness as a part of the brightest output's, which the page's one slider keeps. */
        private final double share;

        private volatile Gamma gamma;
        private volatile double milliamps;

        private Output(Strip strip, Gamma effectGamma, double brightest) {
            this.strip = strip;
            this.effectGamma = effectGamma;
            ownGamma = strip.gamma();
            gamma = ownGamma;
            share = brightest == 0 ? 1 : strip.brightness() / brightest;
        }

        /** Returns the strip, for those of its methods that any thread may call. */
        public Strip strip() {
            return strip;
        }

        public Plan plan() {
            return strip.plan();
        }

        public Gamma gamma() {
            return gamma;
        }

        public double share() {
            return share;
        }

        public double milliamps() {
            return milliamps;
        }

        Gamma gammaFor(Claim claim) {
            if (claim instanceof Scene scene) {
                return scene.kind() == Scene.Kind.TEST ? Gamma.NONE : effectGamma;
            }
            return ownGamma;
        }

        private void use(Gamma wanted) {
            if (!wanted.equals(gamma)) {
                strip.setGamma(wanted);
                gamma = wanted;
            }
        }
    }

    private final Strip strip;
    private final List<Output> all;
    private final double maxMilliamps;
    private volatile double brightness;
    private double appliedBrightness;

    public Outputs(Strip strip, Map<Strip, Gamma> effectGammas) {
        this.strip = strip;
        double brightest =
                strip.outputs().stream().mapToDouble(Strip::brightness).max().orElseThrow();
        all = strip.outputs().stream()
                .map(output -> {
                    Gamma usual = output.gamma().equals(Gamma.NONE) ? Gamma.SRGB : output.gamma();
                    return new Output(output, effectGammas.getOrDefault(output, usual), brightest);
                })
                .toList();
        brightness = brightest;
        appliedBrightness = brightest;
        maxMilliamps = Math.min(
                strip.maxMilliamps(),
                strip.outputs().stream().mapToDouble(Strip::maxMilliamps).sum());
    }

    public List<Output> all() {
        return all;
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

    /** A still picture would freeze one pattern of the dither. */
    void keepDithering() {
        for (Output output : all) {
            if (output.strip.dithers()) {
                output.strip.setRefresh(
                        Math.min(DITHER_FRAMES_PER_SECOND, output.plan().maxFrameRate()));
            }
        }
    }

    void useGammaFor(Claim claim) {
        for (Output output : all) {
            output.use(output.gammaFor(claim));
        }
    }

    void restoreGamma() {
        all.forEach(output -> output.use(output.ownGamma));
    }

    void applyBrightness() {
        double wanted = brightness;
        if (wanted != appliedBrightness) {
            appliedBrightness = wanted;
            all.forEach(output -> output.strip.setBrightness(wanted * output.share));
        }
    }

    void measureCurrent() {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).milliamps = all.get(i).strip.estimateMilliamps();
        }
    }
}
