package dev.pixelwire.graphics.internal.light;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Gamma;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Pacer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A light's state, which any thread changes under this object's lock, and the loop that shows it. */
public final class Lamp {
    private static final Duration LONGEST_FADE = Duration.ofDays(1);

    private static @Nullable Function<Lamp, Light> newLight;
    private static @Nullable BiFunction<Map<String, Look>, List<String>, Light.State> newState;

    private final Strip strip;
    private final Scheduler clock;
    private final List<String> names;
    private final Watchers watchers;
    private final Scheduler.Loop loop;

    /** Replaced whole, so that a frame has all of a change or none of it. */
    private volatile Course[] courses;

    private volatile List<String> faults = List.of();
    private List<String> warned = List.of();
    private volatile boolean closed;

    private Lamp(Strip strip, Zones zones, Scheduler clock) {
        this.strip = strip;
        this.clock = clock;
        List<Zones.Area> areas = zones.areas();
        names = areas.stream().map(Zones.Area::name).toList();
        Course[] dark = new Course[names.size()];
        Arrays.fill(dark, Course.of(Look.DARK, clock.nanos()));
        courses = dark;
        watchers = new Watchers(clock, this::state);
        Painter painter =
                new Painter(strip, areas, output -> output.gamma().equals(Gamma.NONE) ? Gamma.SRGB : output.gamma());
        loop = Pacer.loop("pixelwire-light", strip, clock, new Showing(strip, painter, this));
    }

    /** {@link Light} hands over its constructors, which apps are not to have. */
    public static void setFacade(
            Function<Lamp, Light> light, BiFunction<Map<String, Look>, List<String>, Light.State> state) {
        newLight = light;
        newState = state;
    }

    public static Lamp start(Strip strip, Zones zones, Scheduler clock, Consumer<String> warnings) {
        if (strip.isClosed()) {
            throw new IllegalStateException("The strip is closed. Open a new one, and leave it to the light to close.");
        }
        Lamp lamp = new Lamp(strip, zones, clock);
        var unused = lamp.watch(state -> lamp.warn(state.faults(), warnings));
        lamp.loop.wake();
        return lamp;
    }

    private void warn(List<String> now, Consumer<String> warnings) {
        List<String> before = warned;
        warned = now;
        now.stream().filter(fault -> !before.contains(fault)).forEach(warnings);
    }

    public Light light() {
        return requireNonNull(newLight).apply(this);
    }

    /** Changes one zone or, for null, all. */
    public void change(@Nullable String zone, UnaryOperator<Look> change, Duration fade) {
        if (fade.isNegative() || fade.compareTo(LONGEST_FADE) > 0) {
            throw new IllegalArgumentException("A fade takes from no time to a day, but this one " + fade + ".");
        }
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("The light is closed. Start a new one.");
            }
            long now = clock.nanos();
            Course[] changed = courses.clone();
            boolean differs = false;
            for (int i = 0; i < changed.length; i++) {
                if (zone == null || zone.equals(names.get(i))) {
                    Look look = requireNonNull(change.apply(changed[i].look()), "The change returned null.");
                    differs |= !look.equals(changed[i].look());
                    changed[i] = changed[i].towards(look, now, fade.toNanos());
                }
            }
            if (!differs) {
                return;
            }
            courses = changed;
        }
        loop.wake();
        watchers.wake();
    }

    Course[] courses() {
        return courses;
    }

    void setFaults(List<String> now) {
        if (!now.equals(faults)) {
            faults = List.copyOf(now);
            watchers.wake();
        }
    }

    public Light.State state() {
        Course[] now = courses;
        Map<String, Look> looks = new LinkedHashMap<>();
        for (int i = 0; i < now.length; i++) {
            looks.put(names.get(i), now[i].look());
        }
        return requireNonNull(newState).apply(Collections.unmodifiableMap(looks), faults);
    }

    public Runnable watch(Consumer<Light.State> watcher) {
        return watchers.add(watcher);
    }

    public void close() {
        closed = true;
        loop.stop();
        watchers.stop();
        strip.close();
    }
}
