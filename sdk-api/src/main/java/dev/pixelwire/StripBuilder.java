package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.colour.ColourSettings;
import dev.pixelwire.internal.plan.LineOptions;
import dev.pixelwire.internal.send.Recovery;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings for a strip, from {@link Strip#builder}. Every colour stage is off by default. */
public final class StripBuilder {
    private final Function<Supplier<Plugins>, ChipProfile> chipLookup;
    private final int length;
    private final List<UnaryOperator<ChipSettings>> options = new ArrayList<>();
    private @Nullable Plugins plugins;
    private @Nullable Timing timing;
    private @Nullable Long clockHz;
    private @Nullable String channelOrder;
    private double brightness = 1;
    private Gamma gamma = Gamma.NONE;
    private ColourSettings.Balance balance = ColourSettings.Balance.NEUTRAL;
    private double maxMilliamps = Double.POSITIVE_INFINITY;
    private boolean extractWhite;
    private boolean dither;
    private boolean ditherIsChosen;
    private boolean neverBlack;
    private int skipped;
    private double refreshRate;
    private boolean stayLit;
    private boolean retry;
    private boolean closeOnExit;
    private Consumer<String> warnings = Log::warn;
    private Scheduler scheduler = Scheduler.SYSTEM;

    StripBuilder(Function<Supplier<Plugins>, ChipProfile> chipLookup, int length) {
        if (length < 1 || length > Strip.MAX_LENGTH) {
            throw new ConfigurationException(
                    Reason.BAD_LENGTH,
                    "A strip cannot have " + length + " pixels.",
                    "Give a length from 1 to " + Strip.MAX_LENGTH + "; for more, join several outputs.");
        }
        this.chipLookup = chipLookup;
        this.length = length;
    }

    /** Looks chips and transports up here, in place of {@link Plugins#load()}. */
    public StripBuilder plugins(Plugins plugins) {
        this.plugins = requireNonNull(plugins, "plugins");
        return this;
    }

    /** Sets a chip option. */
    public <T> StripBuilder option(ChipOption<T> option, T value) {
        options.add(settings -> settings.with(option, value));
        return this;
    }

    /** Sets a chip option from text, such as {@code "gain"} and {@code "4,5,6"}. */
    public StripBuilder option(String name, String value) {
        options.add(settings -> settings.with(name, value));
        return this;
    }

    /** Sets the brightness, 0 to 1. */
    public StripBuilder brightness(double brightness) {
        this.brightness = Ranges.check("brightness", brightness, 0, 1);
        return this;
    }

    /** Raises each channel to this power, 0.1 to 10. About 2.2 makes screen colours look right on LEDs. */
    public StripBuilder gamma(double gamma) {
        return gamma(Gamma.of(gamma));
    }

    /** Sets how values become light: {@link Gamma#SRGB} for screen colours, or a power for each channel. */
    public StripBuilder gamma(Gamma gamma) {
        this.gamma = requireNonNull(gamma, "gamma");
        return this;
    }

    /**
     * Gives every value above 0 at least the chip's lowest step, however gamma, balance and brightness dim it. Only a
     * factor of 0 or the power limit can then darken it.
     */
    public StripBuilder neverBlack(boolean neverBlack) {
        this.neverBlack = neverBlack;
        return this;
    }

    /**
     * Keeps this many pixels at the start of the chain dark. They are sent, and count towards {@link Strip#MAX_LENGTH},
     * but are no part of the strip's length.
     */
    public StripBuilder skip(int pixels) {
        if (pixels < 0 || pixels > Strip.MAX_LENGTH - length) {
            throw new ConfigurationException(
                    Reason.BAD_LENGTH,
                    "A strip of " + length + " pixels cannot skip " + pixels + ".",
                    "Skip 0 to " + (Strip.MAX_LENGTH - length) + ".");
        }
        skipped = pixels;
        return this;
    }

    /** Scales the light of red, green and blue by 0 to 1 each, to take a tint out of white. */
    public StripBuilder whiteBalance(double red, double green, double blue) {
        balance = new ColourSettings.Balance(
                Ranges.check("red balance", red, 0, 1),
                Ranges.check("green balance", green, 0, 1),
                Ranges.check("blue balance", blue, 0, 1));
        return this;
    }

    /**
     * Moves as much of each colour as it can to the white LED, allowing for that LED's tint. A part without one shows
     * the same colours either way.
     */
    public StripBuilder extractWhite(boolean extractWhite) {
        this.extractWhite = extractWhite;
        return this;
    }

    /**
     * Shows levels between the chip's steps by varying them from frame to frame. It needs a high, steady frame rate,
     * which {@link #refresh} keeps up while a picture stands. A frame that stays lit after closing is rounded.
     */
    public StripBuilder dither(boolean dither) {
        this.dither = dither;
        ditherIsChosen = true;
        return this;
    }

    /**
     * Sends the last frame again, in the background and dithered afresh, whenever none has been shown for the period of
     * this rate, 0.001 to 10,000 a second. It keeps the settings that it was shown with. By default, 0, only a chip or
     * far end that needs repeats gets them.
     */
    public StripBuilder refresh(double framesPerSecond) {
        refreshRate = Strip.checkedRefresh(framesPerSecond);
        return this;
    }

    /**
     * Sends the channels in this order, such as {@code "RGB"}, for a strip whose LEDs are wired unlike the chip's.
     * Gains and currents belong to the chip's outputs, and do not move. An address's {@code order} option overrides it.
     */
    public StripBuilder channelOrder(String order) {
        channelOrder = requireNonNull(order, "order");
        return this;
    }

    /** Sets the power limit; see {@link Strip#setMaxMilliamps}. */
    public StripBuilder maxMilliamps(double milliamps) {
        maxMilliamps = milliamps;
        return this;
    }

    /** Chooses whether closing leaves the last frame lit. */
    public StripBuilder stayLit(boolean stayLit) {
        this.stayLit = stayLit;
        return this;
    }

    /**
     * Closes the strip when Java exits, as on Ctrl-C. A thread that is still drawing or showing then gets no exception:
     * its calls do nothing.
     */
    public StripBuilder closeOnExit(boolean closeOnExit) {
        this.closeOnExit = closeOnExit;
        return this;
    }

    /**
     * Rides out device faults, from opening on, in place of throwing them. A fault gets one {@linkplain #onWarning
     * warning} and shows in {@link Strip#fault}; the newest frame is then tried in the background, five times a second,
     * until the device is back. Meanwhile showing does not wait for this output.
     */
    public StripBuilder retry(boolean retry) {
        this.retry = retry;
        return this;
    }

    /**
     * Hands the strip's warnings to a listener, in place of the logger: those of its plan, and faults that are not
     * thrown. It may be called on any thread, and must not use the strip. What it throws when told of a fault is logged.
     */
    public StripBuilder onWarning(Consumer<String> listener) {
        warnings = requireNonNull(listener, "listener");
        return this;
    }

    StripBuilder scheduler(Scheduler scheduler) {
        this.scheduler = scheduler;
        return this;
    }

    /** Sets the timing of a single-wire part. An address's {@code timing} option overrides it. */
    public StripBuilder timing(Timing timing) {
        this.timing = requireNonNull(timing, "timing");
        return this;
    }

    /** Clocks a two-wire part at the fastest rate up to this. An address's {@code clock-hz} option overrides it. */
    public StripBuilder clockHz(long hz) {
        clockHz = hz;
        return this;
    }

    /**
     * Checks the settings and works out the waveform, without opening the device.
     *
     * @throws ConfigurationException if the settings cannot work
     * @throws DeviceException if the driver's buffer is too small
     */
    public Plan plan(String address) {
        ChipSettings settings = settings();
        Address parsed = Address.parse(address);
        TransportPlugin transport = plugins().transport(parsed.scheme());
        LineWishes wishes = LineWishes.of(parsed, transport.options());
        return plan(settings, transport.port(parsed), wishes, LineOptions.of(parsed, timing, clockHz));
    }

    /** Like {@link #plan(String)}, for a port made in code. */
    public Plan plan(Port port) {
        return plan(settings(), port, LineWishes.NONE, new LineOptions(timing, clockHz));
    }

    private Plan plan(ChipSettings settings, Port port, LineWishes wishes, LineOptions line) {
        return new Planning(settings, skipped + length, skipped, Optional.ofNullable(channelOrder), wishes, port)
                .plan(line);
    }

    /**
     * Opens the strip at an address. Nothing is sent until it is shown or closed.
     *
     * @throws ConfigurationException if the settings cannot work
     * @throws DeviceException if the device cannot be opened
     */
    public Strip open(String address) {
        return open(plan(address));
    }

    /** Like {@link #open(String)}, for a port made in code, such as one over the app's own Pi4J context. */
    public Strip open(Port port) {
        return open(plan(port));
    }

    /**
     * Opens the strip on a plan that was made earlier. Chip, options, length, order and port are then the plan's; the
     * other settings are this builder's.
     */
    public Strip open(Plan plan) {
        Strip.checkedLimit(maxMilliamps, plan.idleMilliamps());
        plan.warnings().forEach(warnings);
        ColourSettings colour =
                new ColourSettings(balance, extractWhite, dither, ditherIsChosen, neverBlack, plan.channelOrder());
        OutputStrip strip = new OutputStrip(plan, colour, new Recovery(retry, warnings, scheduler));
        strip.setGamma(gamma);
        strip.setBrightness(brightness);
        strip.setMaxMilliamps(maxMilliamps);
        strip.setRefresh(refreshRate);
        strip.setStayLit(stayLit);
        if (closeOnExit) {
            strip.output.closeOnExit();
        }
        return strip;
    }

    /** Checks all that needs no transport, so that a wrong call never touches a device. */
    private ChipSettings settings() {
        ChipProfile chip = chipLookup.apply(this::plugins);
        ChipSettings settings = ChipSettings.defaults(chip);
        for (UnaryOperator<ChipSettings> option : options) {
            settings = option.apply(settings);
        }
        chip.check(settings);
        Strip.checkedLimit(maxMilliamps, (skipped + length) * chip.currents().idleMilliamps());
        return settings;
    }

    private Plugins plugins() {
        if (plugins == null) {
            plugins = Plugins.load();
            plugins.problems().forEach(warnings);
        }
        return plugins;
    }
}
