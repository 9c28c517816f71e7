package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.internal.light.Lamp;
import dev.pixelwire.graphics.internal.light.OwnLoop;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a strip in the background until it is closed. Any thread may change what it shows, and none waits for the wire.
 *
 * <pre>{@code
 * Light light = Light.start(Strip.open("ws2812b", 60, "ftdi:"));
 * light.change(look -> look.withColour(Pixel.GREEN), Duration.ofSeconds(1));
 * }</pre>
 *
 * <p>The light has the strip to itself, and closes it. Colours are screen colours, shown on the strip's gamma or, if
 * it has none, on {@link Gamma#SRGB}. Whites go to the white LEDs. Dim colours are dithered if the wire carries 100
 * frames a second and the strip's builder was told nothing about dither. Its threads do not keep Java running.
 */
public final class Light implements AutoCloseable {
    static {
        Lamp.setFacade(Light::new, State::new);
    }

    private final Lamp lamp;

    private Light(Lamp lamp) {
        this.lamp = lamp;
    }

    /** Starts a dark light of one zone, named {@code Light}. */
    public static Light start(Strip strip) {
        return builder(strip).start();
    }

    /** Like {@link #start(Strip)}, with effects and text drawn on a layout over the strip. */
    public static Light start(Strip strip, Matrix matrix) {
        return builder(strip).zone(Zones.USUAL_NAME, matrix).start();
    }

    /** Starts the settings of a light. */
    public static Builder builder(Strip strip) {
        return new Builder(requireNonNull(strip, "strip"));
    }

    /** Changes every zone at once. */
    public void change(UnaryOperator<Look> change) {
        change(change, Duration.ZERO);
    }

    /**
     * Fades every zone from what it is showing. What the change leaves alone goes on as it was, its own fade included.
     *
     * @param change is given each zone's look, under the light's lock; if it throws, nothing changes
     * @param fade from zero to a day
     * @throws IllegalStateException if the light is closed, or the caller is itself a change
     */
    public void change(UnaryOperator<Look> change, Duration fade) {
        lamp.change(null, change, fade);
    }

    /**
     * Returns one zone.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public Zone zone(String name) {
        var unused = state().look(name);
        return new Zone(name);
    }

    /** Returns what was last asked for, even while a fade is on its way there, and what is wrong. */
    public State state() {
        return lamp.state();
    }

    /**
     * Tells a watcher the state now and after each change, in order, on a thread that draws nothing. A slow watcher
     * misses some states, but never the last.
     *
     * @return what ends the watching
     */
    public Runnable watch(Consumer<State> watcher) {
        return lamp.watch(requireNonNull(watcher, "watcher"));
    }

    /**
     * Stops the light and closes its strip. One that stays lit is left with the last look, its fades done. Further calls do nothing.
     *
     * @throws DeviceException if the strip's last frame fails
     */
    @Override
    public void close() {
        lamp.close();
    }

    /** A part of a light with a look of its own. */
    public final class Zone {
        private final String name;

        private Zone(String name) {
            this.name = name;
        }

        /** Changes this zone at once. */
        public void change(UnaryOperator<Look> change) {
            change(change, Duration.ZERO);
        }

        /** Like {@link Light#change(UnaryOperator, Duration)}, for this zone. */
        public void change(UnaryOperator<Look> change, Duration fade) {
            lamp.change(name, change, fade);
        }
    }

    /** A light at one moment. It is immutable. */
    public static final class State {
        private final Map<String, Look> zones;
        private final List<String> faults;

        private State(Map<String, Look> zones, List<String> faults) {
            this.zones = zones;
            this.faults = faults;
        }

        /** Returns each zone's look by its name, in the order in which the zones were given. */
        public Map<String, Look> zones() {
            return zones;
        }

        /** Returns the look of the first zone, which may be the only one. */
        public Look look() {
            return zones.values().iterator().next();
        }

        /**
         * Returns one zone's look.
         *
         * @throws IllegalArgumentException if there is none of that name
         */
        public Look look(String zone) {
            Look look = zones.get(zone);
            if (look == null) {
                throw Zones.unknown(zone, zones.keySet());
            }
            return look;
        }

        /** Returns a sentence for each effect and each output that is failing now. The rest go on meanwhile. */
        public List<String> faults() {
            return faults;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State state && state.zones.equals(zones) && state.faults.equals(faults);
        }

        @Override
        public int hashCode() {
            return 31 * zones.hashCode() + faults.hashCode();
        }

        @Override
        public String toString() {
            return faults.isEmpty() ? zones.toString() : zones + " " + faults;
        }
    }

    /** A light's settings. */
    public static final class Builder {
        private final Strip strip;
        private final Zones zones;
        private Scheduler clock = Scheduler.SYSTEM;
        private Consumer<String> warnings = Log::warn;

        private Builder(Strip strip) {
            this.strip = strip;
            zones = new Zones(strip);
        }

        /** Like {@link #zone(String, Matrix)}, for a segment or another view of the strip. */
        public Builder zone(String name, Pixels pixels) {
            return zone(name, Matrix.of(pixels));
        }

        /**
         * Adds a zone, such as a window. Pixels that are in none stay dark; with no zone given, all are in one.
         *
         * @throws IllegalArgumentException if the name is blank or taken, or the pixels are in another zone or of
         *     another strip
         */
        public Builder zone(String name, Matrix matrix) {
            zones.add(name, matrix);
            return this;
        }

        /** Takes the time from a test's clock. */
        public Builder clock(ManualClock clock) {
            this.clock = clock.scheduler;
            return this;
        }

        /** Hands each fault, as it begins, to a listener in place of the logger. It runs on the watchers' thread. */
        public Builder onWarning(Consumer<String> listener) {
            warnings = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Starts the light, dark.
         *
         * @throws IllegalStateException if the strip is closed, or has a light already
         */
        public Light start() {
            return OwnLoop.start(strip, zones, clock, warnings);
        }
    }
}
