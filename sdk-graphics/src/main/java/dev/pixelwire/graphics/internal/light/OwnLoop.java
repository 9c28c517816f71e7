package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Pacer;
import java.util.List;
import java.util.function.Consumer;

/** Runs a light that has a strip to itself. */
public final class OwnLoop implements Lamp.Host {
    private final Strip strip;
    private final Lamp lamp;
    private final Scheduler.Loop loop;
    private List<String> warned = List.of();

    private OwnLoop(Strip strip, Zones zones, Scheduler clock) {
        this.strip = strip;
        lamp = new Lamp(strip, zones, clock, Lamp::screenGamma, Look.DARK, this);
        loop = Pacer.loop("pixelwire-light", strip, clock, lamp.showing());
    }

    public static Light start(Strip strip, Zones zones, Scheduler clock, Consumer<String> warnings) {
        if (strip.isClosed()) {
            throw new IllegalStateException("The strip is closed. Open a new one, and leave it to the light to close.");
        }
        OwnLoop own = new OwnLoop(strip, zones, clock);
        var unused = own.lamp.watch(state -> own.warn(state.faults(), warnings));
        own.loop.wake();
        return own.lamp.light();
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
        lamp.end();
        loop.stop();
        strip.close();
    }
}
