package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.internal.light.Lamp;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.internal.Scheduler;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The server's light, and its rank at the desk. It counts as chosen while any zone differs from the idle look. */
public final class Lighting implements Lamp.Host {
    private final Lamp lamp;
    private final List<Zones.Area> areas;
    private final Desk desk;
    private final Idle idle;
    private final Runnable closeServer;

    private Scene scene = Scene.IDLE_LIGHT;
    private boolean givesWay = true;
    private boolean testing;
    private boolean gaveWayBeforeTest;

    /** Whether it counts as chosen even if it looks like idle. */
    private boolean shown;

    private String colourName = "";
    private @Nullable Pixel namedColour;

    public Lighting(Outputs outputs, Zones zones, Idle idle, Desk desk, Scheduler clock, Runnable closeServer) {
        this.desk = desk;
        this.idle = idle;
        this.closeServer = closeServer;
        areas = zones.areas();
        lamp = new Lamp(outputs.strip(), zones, clock, outputs::effectGamma, idle.look(), this);
    }

    Lamp lamp() {
        return lamp;
    }

    public Light light() {
        return lamp.light();
    }

    public List<Zones.Area> areas() {
        return areas;
    }

    public Idle idle() {
        return idle;
    }

    public synchronized Scene scene() {
        return scene;
    }

    /** Returns what the first zone shows, in a word. */
    public synchronized String name() {
        Look look = lamp.state().look();
        if (look.effect().isPresent()) {
            return Idle.nameOf(look.effect().get());
        }
        String colour = look.kelvin().isPresent()
                ? look.kelvin().getAsInt() + "K"
                : look.colour().toString();
        return look.colour().equals(namedColour) ? colourName : colour;
    }

    /** Changes one zone or, for null, all; and the rank too, unless that is null. It ends the test pattern. */
    public synchronized void change(
            @Nullable String zone, UnaryOperator<Look> change, Duration fade, @Nullable Boolean givesWay) {
        if (zone != null) {
            var unused = lamp.state().look(zone);
        }
        lamp.change(zone, change, fade);
        this.givesWay = givesWay == null ? this.givesWay : givesWay;
        changed();
    }

    /** Switches every zone on with a new picture, at its own brightness. The name is that of a colour, as typed. */
    public synchronized void show(UnaryOperator<Look> picture, String name, boolean givesWay) {
        shown = true;
        this.givesWay = givesWay;
        change(null, look -> picture.apply(look.withOn(true).withoutText()), Duration.ZERO, givesWay);
        colourName = name;
        namedColour = name.isEmpty() ? null : lamp.state().look().colour();
    }

    public synchronized void showTest(boolean givesWay) {
        if (!testing) {
            gaveWayBeforeTest = this.givesWay;
        }
        this.givesWay = givesWay;
        testing = true;
        rank();
    }

    /** Returns what outlasts a restart, which the test pattern and its rank do not. */
    public synchronized Chosen chosen() {
        Map<String, Look> zones = new LinkedHashMap<>(lamp.state().zones());
        if (!shown) {
            zones.values().removeIf(idle.look()::equals);
        }
        return new Chosen(testing ? gaveWayBeforeTest : givesWay, zones);
    }

    public synchronized void restore(Chosen chosen) {
        chosen.zones().forEach((zone, look) -> lamp.change(zone, before -> look, Duration.ZERO));
        shown = chosen.zones().size() == areas.size()
                && chosen.zones().values().stream().allMatch(idle.look()::equals);
        givesWay = chosen.givesWay();
        changed();
    }

    public synchronized void release() {
        shown = false;
        givesWay = true;
        lamp.reset(idle.look());
        changed();
    }

    @Override
    public synchronized void changed() {
        testing = false;
        rank();
        desk.wakeStage();
    }

    private void rank() {
        Scene before = scene;
        if (testing) {
            scene = givesWay ? Scene.TEST_BELOW : Scene.TEST_ABOVE;
        } else if (shown || !givesWay || !lamp.state().zones().values().stream().allMatch(idle.look()::equals)) {
            scene = givesWay ? Scene.LIGHT_BELOW : Scene.LIGHT_ABOVE;
        } else {
            scene = Scene.IDLE_LIGHT;
        }
        if (scene != before) {
            desk.choose(scene == Scene.IDLE_LIGHT ? null : scene);
        }
    }

    @Override
    public void close() {
        closeServer.run();
    }
}
