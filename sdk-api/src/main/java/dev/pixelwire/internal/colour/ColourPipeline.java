package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.Gamma;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The colour stages of one output. Each works on <i>planes</i>, one int array for each slot, in loops simple enough for
 * the JIT to vectorise. A frame is begun, measured at as many scales as the power limit likes, and then quantised.
 */
public final class ColourPipeline {
    /** The scale that leaves a frame as it is. */
    public static final int FULL_SCALE = 1 << 16;

    private static final int UNMEASURED = -1;

    private final PixelStore pixels;
    private final Slots slots;
    private final ColourSettings colour;
    private final int[][] planes;
    private final int[] thresholds;
    private final Levels levels;
    private final @Nullable WhiteExtraction extraction;
    private int[] gains = {};
    private Quantiser quantiser;

    /** The pixels last shown, kept only to dither them afresh or to dim them later. */
    private @Nullable PixelStore shown;

    private double shownBrightness = 1;
    private Gamma shownGamma = Gamma.NONE;
    private boolean canRepeat;

    private boolean dithers;
    private double brightness = 1;
    private Gamma gamma = Gamma.NONE;

    private PixelStore source;
    private boolean dithering;
    private int ditherFrame;
    private int ditherStart;
    private boolean hasLevels;
    private int measuredScale = UNMEASURED;
    private double measuredMilliamps;

    /** The scratch array, an int a pixel, may be overwritten by others between frames. */
    public ColourPipeline(PixelStore pixels, Slots slots, ChipSettings settings, ColourSettings colour, int[] scratch) {
        this.pixels = pixels;
        this.slots = slots;
        this.colour = colour;
        source = pixels;
        dithers = colour.dither();
        planes = new int[slots.count()][scratch.length];
        thresholds = scratch;
        levels = new Levels(slots, colour);
        extraction = colour.extractsWhite()
                ? new WhiteExtraction(
                        slots, colour.order(), settings.chip().whiteKelvin().orElseThrow())
                : null;
        configure(settings);
    }

    public void configure(ChipSettings settings) {
        if (slots.isFramed()
                && settings.chip().perPixelLevel().map(settings::get).orElse(false)) {
            gains = gains.length > 0 ? gains : new int[thresholds.length];
            quantiser = new PerPixelGainQuantiser(planes, thresholds, gains, slots, dithers, settings);
        } else {
            quantiser = new FixedGainQuantiser(planes, thresholds, slots, settings);
        }
    }

    /** The codes after {@link #quantise}, by slot. */
    public int[][] codes() {
        return planes;
    }

    /** Each pixel's gain code after {@link #quantise}, if pixels get their own. */
    public Optional<int[]> gains() {
        return quantiser instanceof PerPixelGainQuantiser ? Optional.of(gains) : Optional.empty();
    }

    /** The app's pixels as {@code 0xWWRRGGBB}, which are the frame if it {@link #isAsStored}. */
    public int[] storedBytes() {
        return pixels.top();
    }

    /** The colour in each slot. */
    public List<Channel> order() {
        return colour.order();
    }

    public boolean dithers() {
        return dithers;
    }

    /** {@link #configure} must follow. */
    public void setDither(boolean dither) {
        dithers = dither;
    }

    public boolean isNeverBlack() {
        return colour.neverBlack();
    }

    public int bits() {
        return slots.bits(0);
    }

    public boolean leavesDitherOpen() {
        return !colour.ditherIsChosen() && bits() <= Byte.SIZE;
    }

    public double brightness() {
        return brightness;
    }

    public void setBrightness(double brightness) {
        this.brightness = brightness;
    }

    public Gamma gamma() {
        return gamma;
    }

    public void setGamma(Gamma gamma) {
        this.gamma = gamma;
        // The curves are worked out now, and not while a frame waits.
        levels.setGamma(gamma);
    }

    /** Begins a frame of the app's pixels, the first of which is pixel {@code start} of the strip that is shown. */
    public void begin(int frame, int start) {
        levels.setBrightness(brightness);
        levels.setGamma(gamma);
        begin(pixels, dithers, frame, start);
    }

    /** Notes that the frame begun is being shown, and whether it may have to be made again. */
    public void keepForRepeats(boolean keep) {
        canRepeat = keep;
        if (keep) {
            shown = shown == null ? new PixelStore(thresholds.length, 0) : shown;
            shown.copyFrom(pixels);
            shownBrightness = brightness;
            shownGamma = gamma;
        }
    }

    /** Returns whether the frame last shown can be made again. */
    public boolean canRepeat() {
        return canRepeat;
    }

    /** Begins the frame last shown again, dithered afresh or rounded. */
    public void beginRepeat(int frame, int start, boolean dither) {
        levels.setBrightness(shownBrightness);
        levels.setGamma(shownGamma);
        begin(shown == null ? pixels : shown, dither && dithers, frame, start);
    }

    private void begin(PixelStore from, boolean dither, int frame, int start) {
        source = from;
        dithering = dither;
        ditherFrame = frame;
        ditherStart = start;
        hasLevels = false;
        measuredScale = UNMEASURED;
    }

    /** Returns whether the stored bytes are the frame at this scale, so that no stage need run. */
    public boolean isAsStored(int scale) {
        return scale == FULL_SCALE
                && quantiser instanceof FixedGainQuantiser
                && !dithers
                && colour.leavesValuesAlone()
                && levels.leavesAlone(source);
    }

    /** Returns the mA, beyond idle, of the very codes that this scale would give. */
    public double milliamps(int scale) {
        if (scale != measuredScale) {
            if (isAsStored(scale) && quantiser instanceof FixedGainQuantiser fixed && fixed.canMeasureBytes()) {
                measuredMilliamps = fixed.milliampsOfBytes(source.top(), colour.order());
            } else {
                makeLevels();
                measuredMilliamps = quantiser.milliamps(scale);
            }
            measuredScale = scale;
        }
        return measuredMilliamps;
    }

    /** Ends the frame, leaving its {@link #codes}. */
    public void quantise(int scale) {
        makeLevels();
        quantiser.apply(scale);
    }

    private void makeLevels() {
        if (hasLevels) {
            return;
        }
        hasLevels = true;
        levels.fill(source, planes);
        if (extraction != null) {
            extraction.apply(planes, levels.brightness());
        }
        if (dithering) {
            Dither.fill(thresholds, ditherFrame, ditherStart);
        } else {
            Dither.fillForRounding(thresholds);
        }
    }
}
