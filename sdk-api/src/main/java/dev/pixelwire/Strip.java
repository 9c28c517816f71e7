package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.power.Budget;
import java.util.List;
import java.util.Optional;

/**
 * A chain of LEDs that is open on a transport.
 *
 * <pre>{@code
 * try (Strip strip = Strip.open("IN-PI556FCH", 60, "ftdi:")) {
 *     strip.fill(Pixel.rgb(0, 0, 32));
 *     strip.show();
 * }
 * }</pre>
 *
 * <p>With no settings the wire carries exactly the values set. Settings take effect with the next frame shown.
 *
 * <p>A bad index throws {@link IndexOutOfBoundsException}. A wrong length, option or power limit is a {@link
 * ConfigurationException}, and any other number out of range an {@link IllegalArgumentException}.
 *
 * <p><b>Threads.</b> One thread at a time may use a strip and its views. The exceptions are {@link #close}, {@link
 * #isClosed}, {@link #fault} and {@link #framesSent}, which any thread may call at any time, except from inside a transport, as in a simulator's listener.
 * After {@code close}, drawing, showing and changing settings throw {@link IllegalStateException}.
 */
public abstract class Strip extends Pixels implements AutoCloseable {
    /** The most pixels on one output. */
    public static final int MAX_LENGTH = 100_000;

    Strip(int length) {
        super(length);
    }

    /**
     * Opens a strip with no further settings.
     *
     * @param chip a part number or alias, in any letter case
     * @param length the number of pixels, 1 to {@link #MAX_LENGTH}
     * @param address such as {@code sim:}, {@code spi:0.0} or {@code ftdi:}
     * @throws ConfigurationException if these cannot work together
     * @throws DeviceException if the device cannot be opened
     */
    public static Strip open(String chip, int length, String address) {
        return builder(chip, length).open(address);
    }

    /** Starts a strip with further settings, for a chip given by part number or alias. */
    public static StripBuilder builder(String chip, int length) {
        requireNonNull(chip, "chip");
        return new StripBuilder(plugins -> plugins.get().chip(chip), length);
    }

    /** Starts a strip with further settings, for a chip that needs no look-up. */
    public static StripBuilder builder(ChipProfile chip, int length) {
        requireNonNull(chip, "chip");
        return new StripBuilder(plugins -> chip, length);
    }

    /**
     * Returns one strip made of several, end to end; their chips and transports may differ. Its outputs send at the
     * same time, it dims and dithers as one long strip would, and closing it closes them. An output that would
     * overwrite an earlier one on a network controller gets a {@linkplain StripBuilder#onWarning warning}.
     */
    public static Strip join(Strip... strips) {
        return JoinedStrip.of(List.of(strips));
    }

    /**
     * Sends the pixels, and returns when the whole frame has left the transport.
     *
     * @throws DeviceException if this frame, or one queued by {@link #showAsync}, failed. The pixels are kept, and
     *     the next call tries again, reopening the device if need be.
     */
    public abstract void show();

    /**
     * Takes a copy of the pixels and sends it in the background, so that the next frame can be drawn meanwhile. One
     * frame can be on the wire and one waiting; beyond that this call blocks. No frame is skipped.
     *
     * @throws DeviceException if an earlier frame failed; this one is then not queued
     */
    public abstract void showAsync();

    /**
     * Waits until the frames queued by {@link #showAsync} have left the transport.
     *
     * @throws DeviceException if one of them failed
     */
    public abstract void flush();

    /** Returns the brightness, 0 to 1; on a joined strip, that of its first output. */
    public abstract double brightness();

    /** Scales the light of every pixel by 0 to 1. On a joined strip it replaces the brightness of each output. */
    public abstract void setBrightness(double brightness);

    /** Returns the gamma; on a joined strip, that of its first output. */
    public abstract Gamma gamma();

    /** Changes how values become light. On a joined strip it replaces the gamma of each output. */
    public abstract void setGamma(Gamma gamma);

    /** Returns whether the strip, or any of its outputs, {@linkplain StripBuilder#dither dithers}. */
    public abstract boolean dithers();

    /** Changes the rate of the {@linkplain StripBuilder#refresh refresh}; 0 ends it. */
    public abstract void setRefresh(double framesPerSecond);

    /** Returns the power limit in mA, which is infinite if none is set. */
    public abstract double maxMilliamps();

    /**
     * Dims any frame that would draw more than this, idle draw included. Infinity removes the limit. The limits of a
     * joined strip, of joined strips inside it and of their outputs all hold.
     *
     * @throws ConfigurationException if the dark strip already draws more
     * @throws IllegalStateException if another joined strip with a limit shares outputs with this one, and neither
     *     lies wholly inside the other
     */
    public abstract void setMaxMilliamps(double milliamps);

    /**
     * Returns the mA that the present pixels draw when shown, by the datasheet, after all settings and the limit. A part
     * of a joined strip that was last shown whole gives its share of that.
     */
    public abstract double estimateMilliamps();

    /** Returns the mA drawn with every LED at full, under the present chip options and with no power limit. */
    public abstract double worstCaseMilliamps();

    /** Returns the value of a chip option; on a joined strip, that of the first output that has the option. */
    public abstract <T> T option(ChipOption<T> option);

    /**
     * Changes a chip option; on a joined strip, for every output that has it.
     *
     * @throws ConfigurationException if the chip has no such option or refuses the value; nothing changes then
     */
    public abstract <T> void setOption(ChipOption<T> option, T value);

    /** Like {@link #setOption(ChipOption, Object)}, from text such as {@code "gain"} and {@code "4,5,6"}. */
    public abstract void setOption(String name, String value);

    /** Chooses whether {@link #close} leaves the last frame lit. By default it darkens the strip. */
    public abstract void setStayLit(boolean stayLit);

    /**
     * Returns the waveform chosen when the strip was opened.
     *
     * @throws IllegalStateException on a strip joined from several outputs: ask each of its {@link #outputs}
     */
    public abstract Plan plan();

    /** Returns the strips that this one is joined from, or just this one. */
    public abstract List<Strip> outputs();

    /** Returns why the last frame failed, if it did; on a joined strip, for the first output where it did. */
    public abstract Optional<DeviceException> fault();

    /** Returns how many frames have left, repeats included; on a joined strip, the most of any output. */
    public abstract long framesSent();

    /** Returns whether {@link #close} has been called, on this strip or on one of its outputs. */
    public abstract boolean isClosed();

    /**
     * Waits for frames under way, darkens the strip unless it is to stay lit, and frees the device. Further calls do
     * nothing, beyond waiting for the first to finish.
     *
     * @throws DeviceException if a queued frame or the dark one failed; everything is freed all the same
     */
    @Override
    public abstract void close();

    static double checkedLimit(double milliamps, double idle) {
        if (!Budget.covers(milliamps, idle)) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BUDGET_TOO_LOW,
                    "A limit of " + Ranges.plainBeside(milliamps, idle)
                            + " mA cannot be kept: the strip's idle draw, when dark, is " + Ranges.plain(idle) + " mA.",
                    "Raise the limit above that, or use fewer pixels.");
        }
        return milliamps;
    }

    static double checkedRefresh(double framesPerSecond) {
        return framesPerSecond == 0 ? 0 : Ranges.check("a refresh rate other than 0", framesPerSecond, 0.001, 10_000);
    }
}
