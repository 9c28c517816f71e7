package dev.pixelwire.graphics.internal.light;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Gamma;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.internal.Scheduler;
import java.lang.invoke.MethodHandles;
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

/** A light's state, which any thread changes under this object's lock, and the frames that show it. */
public final class Lamp {
    /** What has the strip, and runs the loop. */
    public interface Host {
        /** Is told on the thread that made the change, which holds no lock of the light. */
        void changed();

        void close();
    }

    private static final Duration LONGEST_FADE = Duration.ofDays(1);

    private static @Nullable Function<Lamp, Light> newLight;
    private static @Nullable BiFunction<Map<String, Look>, List<String>, Light.State> newState;

    private final Scheduler clock;
    private final List<String> names;
    private final Watchers watchers;
    private final Showing showing;
    private final Host host;

    /** Replaced whole, so that a frame has all of a change or none of it. */
    private volatile Course[] courses;

    private volatile List<String> faults = List.of();
    private volatile boolean closed;

    /** The host has the frames shown, and calls {@link #end} when it closes. */
    public Lamp(Strip strip, Zones zones, Scheduler clock, Function<Strip, Gamma> screenGamma, Look first, Host host) {
        try {
            MethodHandles.lookup().ensureInitialized(Light.class);
        } catch (IllegalAccessException impossible) {
            throw new AssertionError(impossible);
        }
        this.host = host;
        this.clock = clock;
        List<Zones.Area> areas = zones.areas();
        names = areas.stream().map(Zones.Area::name).toList();
        Course[] all = new Course[names.size()];
        Arrays.fill(all, Course.of(first, clock.nanos()));
        courses = all;
        watchers = new Watchers(clock, this::state);
        showing = new Showing(strip, new Painter(strip, areas, screenGamma), this);
    }

    /** Returns the gamma that screen colours get on an output. */
    public static Gamma screenGamma(Strip output) {
        return output.gamma().equals(Gamma.NONE) ? Gamma.SRGB : output.gamma();
    }

    public Showing showing() {
        return showing;
    }

    /** {@link Light} hands over its constructors, which apps are not to have. */
    public static void setFacade(
            Function<Lamp, Light> light, BiFunction<Map<String, Look>, List<String>, Light.State> state) {
        newLight = light;
        newState = state;
    }

    public Light light() {
        return requireNonNull(newLight).apply(this);
    }

    /** Changes one zone or, for null, all. */
    public void change(@Nullable String zone, UnaryOperator<Look> change, Duration fade) {
        if (fade.isNegative() || fade.compareTo(LONGEST_FADE) > 0) {
            throw new IllegalArgumentException("A fade takes from no time to a day, but this one " + fade + ".");
        }
        steer(zone, (course, now) -> {
            Look look = requireNonNull(change.apply(course.look()), "The change returned null.");
            return look.equals(course.look()) ? course : course.towards(look, now, fade.toNanos());
        });
    }

    /** Gives every zone a look at once. Unlike a change, it also ends the fades that are bound there already. */
    public void reset(Look look) {
        steer(null, (course, now) -> now < course.end() ? Course.of(look, now) : course.towards(look, now, 0));
    }

    private void steer(@Nullable String zone, BiFunction<Course, Long, Course> next) {
        checkOutsideChange();
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("The light or its strip is closed. Start a new one.");
            }
            long now = clock.nanos();
            Course[] changed = courses.clone();
            for (int i = 0; i < changed.length; i++) {
                if (zone == null || zone.equals(names.get(i))) {
                    changed[i] = next.apply(changed[i], now);
                }
            }
            if (Arrays.equals(changed, courses)) {
                return;
            }
            courses = changed;
        }
        host.changed();
        watchers.wake();
    }

    /** The outer change would undo an inner one, and a close would wait for an effect that may be waiting for the lock. */
    private void checkOutsideChange() {
        if (Thread.holdsLock(this)) {
            throw new IllegalStateException(
                    "A light cannot be changed or closed from inside a change. Return the look, and do the rest after.");
        }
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
        checkOutsideChange();
        host.close();
    }

    public void end() {
        closed = true;
        watchers.stop();
    }
}
