package dev.pixelwire.graphics.internal.light;

import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.Gamma;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.internal.mix.Srgb;
import dev.pixelwire.internal.drive.Access;
import dev.pixelwire.internal.drive.Pacer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sets a strip's pixels from the zones' courses. It works in linear light, in which fades, whites and dimming are plain
 * sums, so the strip has no gamma meanwhile. For the light's own thread.
 */
public final class Painter {
    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final long DITHERED_FRAME_NANOS = Math.round(1e9 / Pacer.SMOOTH_DITHER_RATE);

    /** Under this level a light is on its way out, and need not be seen. */
    private static final double LEAST_LEVEL = 1 / 255.0;

    private static final long TOP_BITS = 0x8000_8000_8000_8000L;

    private final Strip strip;
    private final Strip[] outputs;
    private final Gamma[] ownGammas;
    private final Tone.@Nullable Curves[] ownCurves;
    private final boolean[] mayDither;
    private final boolean isLimited;

    /** The strip can lift only what reaches it above 0. */
    private final boolean neverBlack;

    private final ZonePainter[] zones;
    private final Frame frame;
    private final double[] limitScales;
    private final long[] factors;

    /** The lowest step of the coarsest output, as a share of full light. */
    private final double faintest;

    private Course[] painted = {};
    private boolean hasStrip;
    private boolean dithers;
    private long slot = -FRAME_NANOS;
    private long standsUntil;

    Painter(Strip strip, List<Zones.Area> areas, Function<Strip, Gamma> screenGamma) {
        this.strip = strip;
        outputs = strip.outputs().toArray(new Strip[0]);
        ownGammas = new Gamma[outputs.length];
        ownCurves = new Tone.Curves[outputs.length];
        mayDither = new boolean[outputs.length];
        Tone[] tones = new Tone[outputs.length];
        int[] outputOfPixel = new int[strip.length()];
        Map<Gamma, Tone.Curves> curves = new HashMap<>();
        neverBlack = strip.outputs().stream().anyMatch(Access::isNeverBlack);
        boolean isFast = Pacer.ditherRate(strip) >= Pacer.SMOOTH_DITHER_RATE;
        for (int i = 0, start = 0; i < outputs.length; start += outputs[i++].length()) {
            ownGammas[i] = outputs[i].gamma();
            mayDither[i] = isFast && Access.leavesDitherOpen(outputs[i]);
            tones[i] = new Tone(
                    outputs[i].plan(),
                    curves.computeIfAbsent(screenGamma.apply(outputs[i]), gamma -> new Tone.Curves(gamma, neverBlack)));
            Arrays.fill(outputOfPixel, start, start + outputs[i].length(), i);
        }
        isLimited = strip.outputs().stream().anyMatch(Access::isLimited);
        zones = areas.stream()
                .map(area -> new ZonePainter(area, tones, outputOfPixel))
                .toArray(ZonePainter[]::new);
        frame = new Frame(strip.length());
        limitScales = new double[outputs.length];
        factors = new long[outputs.length];
        faintest = 1.0
                / ((1 << strip.outputs().stream().mapToInt(Access::bits).min().orElseThrow()) - 1);
    }

    /** Even to the eye, but never under the lowest step, so that a light which is on can be seen. */
    private void pasteDimmed(int zone, double level) {
        double even = Srgb.of((int) (level * Srgb.FULL + 0.5));
        for (int i = 0; i < outputs.length; i++) {
            double least = Math.min(faintest, limitScales[i]);
            factors[i] = Math.round(
                    Frame.ONE * (least * Math.min(1, level / LEAST_LEVEL) + (limitScales[i] - least) * even));
        }
        zones[zone].paste(frame, factors, neverBlack);
    }

    /** However fast the changes come, frames keep their distance. */
    @SuppressWarnings("ReferenceEquality") // Each change makes a new array.
    long due(Course[] courses) {
        return Math.max(slot + period(), courses == painted && hasStrip ? standsUntil : 0);
    }

    private long period() {
        return dithers ? DITHERED_FRAME_NANOS : FRAME_NANOS;
    }

    @SuppressWarnings("ReferenceEquality")
    void paint(Course[] courses, long now) {
        // On a grid while it keeps up, so that the rate does not sag by the time that waking takes.
        slot = now - slot < 2 * period() ? Math.min(now, slot + period()) : now;
        standsUntil = NEVER;
        for (int i = 0; i < zones.length; i++) {
            zones[i].draw(courses[i], now, painted.length == 0 || painted[i] != courses[i]);
            standsUntil = Math.min(standsUntil, courses[i].isMoving(now) ? now : zones[i].standsUntil());
        }
        painted = courses;
        takeGamma();
        Arrays.fill(limitScales, 1);
        if (isLimited) {
            findLimitScales(courses, now);
        }
        frame.clear();
        for (int i = 0; i < zones.length; i++) {
            pasteDimmed(i, courses[i].on().at(now) * courses[i].brightness().at(now));
        }
        frame.write(strip);
        setDither(isDim());
    }

    /**
     * Finds how far the power limit would dim the picture at full brightness. Brightness is then a share of that, where
     * otherwise the limit would take back all that it adds. A zone gives up its current as it goes off.
     */
    private void findLimitScales(Course[] courses, long now) {
        double most = 0;
        for (Course course : courses) {
            most = Math.max(most, course.on().at(now));
        }
        frame.clear();
        for (int i = 0; most > 0 && i < zones.length; i++) {
            Arrays.fill(
                    factors,
                    courses[i].isDark(now)
                            ? 0
                            : Math.round(Frame.ONE * courses[i].on().at(now) / most));
            zones[i].paste(frame, factors, neverBlack);
        }
        frame.write(strip);
        var unused = strip.estimateMilliamps();
        for (int i = 0; i < outputs.length; i++) {
            limitScales[i] = Access.limitScale(outputs[i]);
        }
    }

    /** From a quarter of full light on, a step is too small to see, and a still picture need not be sent again. */
    private boolean isDim() {
        long bright = TOP_BITS;
        for (Strip output : outputs) {
            bright = output.brightness() < 1 ? 0 : bright;
        }
        long dim = 0;
        for (int i = 0; i < frame.packed.length; i++) {
            dim |= dimChannels(frame.packed[i], bright) | (frame.hasWarm() ? dimChannels(frame.warm[i], bright) : 0);
        }
        return dim != 0;
    }

    /** Sets the top bit of each channel that is lit, unless it has a quarter of full light and may count as bright. */
    private static long dimChannels(long colour, long bright) {
        long lit = ((colour & ~TOP_BITS) + ~TOP_BITS) | colour;
        return lit & TOP_BITS & ~((colour | colour << 1) & bright);
    }

    private void setDither(boolean wanted) {
        boolean any = false;
        for (int i = 0; i < outputs.length; i++) {
            if (mayDither[i] && outputs[i].dithers() != wanted) {
                Access.setDither(outputs[i], wanted);
            }
            any |= mayDither[i] && wanted;
        }
        dithers = any;
    }

    private void takeGamma() {
        for (int i = 0; !hasStrip && i < outputs.length; i++) {
            outputs[i].setGamma(Gamma.NONE);
        }
        hasStrip = true;
    }

    /** Leaves the strip with no gamma and no dither of ours, for values that are to be sent as they are. */
    public void makeExact() {
        takeGamma();
        setDither(false);
        painted = new Course[0];
    }

    /** Returns the light that an output's own gamma would give a packed colour, to be set among the painted pixels. */
    public long ownLight(int output, long colour) {
        if (ownGammas[output].equals(Gamma.NONE)) {
            return colour;
        }
        if (ownCurves[output] == null) {
            ownCurves[output] = new Tone.Curves(ownGammas[output], neverBlack);
        }
        return ownCurves[output].light(colour);
    }

    /** Returns what the power limit left of an output's light, 0 to 1, in the last frame painted. */
    public double limitScale(int output) {
        return limitScales[output];
    }

    /** Gives the strip its own gamma and dither again, until the next frame is painted. */
    public void handBack() {
        for (int i = 0; hasStrip && i < outputs.length; i++) {
            outputs[i].setGamma(ownGammas[i]);
        }
        hasStrip = false;
        setDither(false);
    }

    public boolean hasFaults() {
        for (ZonePainter zone : zones) {
            if (zone.fault() != null) {
                return true;
            }
        }
        return false;
    }

    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (ZonePainter zone : zones) {
            if (zone.fault() != null) {
                faults.add(zone.fault());
            }
        }
        return faults;
    }
}
