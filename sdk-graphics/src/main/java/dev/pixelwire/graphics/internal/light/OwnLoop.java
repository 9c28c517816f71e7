package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Access;
import dev.pixelwire.internal.drive.Pacer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Runs a light that has a strip to itself. */
public final class OwnLoop implements Lamp.Host {
    /** The outputs that have had a light. Closing it closes them, so none is ever given back. */
    private static final Set<Strip> TAKEN = Collections.newSetFromMap(new WeakHashMap<>());

    private final Strip strip;
    private final Scheduler clock;
    private final Lamp lamp;
    private final Scheduler.Loop loop;
    private List<String> warned = List.of();

    private OwnLoop(Strip strip, Zones zones, Scheduler clock) {
        this.strip = strip;
        this.clock = clock;
        lamp = new Lamp(strip, zones, clock, Lamp::screenGamma, Look.DARK, this);
        loop = Pacer.loop("pixelwire-light", strip, clock, lamp.showing());
    }

    public static Light start(Strip strip, Zones zones, Scheduler clock, Consumer<String> warnings) {
        if (strip.isClosed()) {
            throw new IllegalStateException("The strip is closed. Open a new one, and leave it to the light to close.");
        }
        take(strip);
        OwnLoop own = new OwnLoop(strip, zones, clock);
        var unused = own.lamp.watch(state -> own.warn(state.faults(), warnings));
        own.loop.wake();
        return own.lamp.light();
    }

    private static synchronized void take(Strip strip) {
        if (strip.outputs().stream().anyMatch(TAKEN::contains)) {
            throw new IllegalStateException("There is a light on " + strip
                    + " already. Share that one, or give it several zones with Light.builder().");
        }
        TAKEN.addAll(strip.outputs());
    }

    private void warn(List<String> faults, Consumer<String> warnings) {
        List<String> before = warned;
        warned = faults;
        faults.stream().filter(fault -> !before.contains(fault)).forEach(warnings);
    }

    @Override
    public void changed() {
        loop.wake();
    }

    @Override
    public void close() {
        strip.outputs().forEach(Access::checkOutsideTransport);
        lamp.end();
        loop.stop();
        closeStrip();
    }

    private synchronized void closeStrip() {
        Failures.tryAll(this::showWhatStaysLit, strip::close);
    }

    /** Or a change that came just before the close would be lost, and a fade would stand half done. */
    private void showWhatStaysLit() {
        try {
            if (!strip.isClosed() && strip.outputs().stream().anyMatch(Access::staysLit)) {
                lamp.showing().showLast(clock.nanos());
            }
        } catch (IllegalStateException failure) {
            if (!strip.isClosed()) {
                throw failure;
            }
        }
    }
}
