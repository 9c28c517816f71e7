package dev.pixelwire.sim.internal.window;

import dev.pixelwire.DeviceException;
import java.util.ArrayList;
import java.util.List;

/** A window's life: while it is open its wires take their real time, and either the user or the program closes it. */
public final class LedWindow {
    private enum State {
        OPEN,
        DISMISSED,
        CLOSED
    }

    private final List<WireTime> wires;
    private final List<Runnable> listeners = new ArrayList<>();
    private Runnable takeAway = () -> {};
    private State state = State.OPEN;

    private LedWindow(List<WireTime> wires) {
        this.wires = wires;
    }

    public static LedWindow open(Scene scene, List<WireTime> wires) {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new DeviceException(
                    DeviceException.Reason.DRIVER_UNAVAILABLE,
                    "A window needs the module java.desktop, which this Java lacks.",
                    "Use a whole JRE, or add java.desktop to --add-modules.");
        }
        LedFrame.requireDisplay();
        LedWindow window = new LedWindow(wires);
        // Listeners get a thread of their own: they may close a strip or end Java, which Swing's must not wait for.
        Runnable takeAway = LedFrame.show(scene, () -> new Thread(window::dismiss, "pixelwire-window").start());
        window.shown(takeAway);
        return window;
    }

    private synchronized void shown(Runnable takeAway) {
        this.takeAway = takeAway;
        wires.forEach(WireTime::watch);
        if (state != State.OPEN) {
            takeAway.run();
        }
    }

    static DeviceException noDisplay(String why, Throwable cause) {
        return new DeviceException(
                DeviceException.Reason.DRIVER_UNAVAILABLE,
                "A window cannot be opened: " + why + (why.endsWith(".") ? "" : "."),
                "Run it on a desktop (on Linux, DISPLAY names one), with a whole JRE such as Debian's default-jre, and"
                        + " without java.awt.headless. Or do without the window.",
                cause);
    }

    public void onDismissed(Runnable listener) {
        synchronized (this) {
            if (state != State.DISMISSED) {
                listeners.add(listener);
                return;
            }
        }
        listener.run();
    }

    private void dismiss() {
        // No listener is added once the state has changed.
        if (end(State.DISMISSED)) {
            listeners.forEach(Runnable::run);
        }
    }

    public void close() {
        end(State.CLOSED);
    }

    private synchronized boolean end(State how) {
        if (state != State.OPEN) {
            return false;
        }
        state = how;
        wires.forEach(WireTime::unwatch);
        takeAway.run();
        return true;
    }
}
