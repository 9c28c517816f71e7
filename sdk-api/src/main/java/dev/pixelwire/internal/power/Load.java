package dev.pixelwire.internal.power;

import java.util.function.IntToDoubleFunction;

/** One output as the power limit sees it. Apart from limits, currents here are in mA beyond the idle draw. */
public final class Load {
    final double idle;
    final IntToDoubleFunction drawAtScale;
    double ownLimit = Double.POSITIVE_INFINITY;
    boolean alwaysMeasured;

    /** Whether it gets a new frame. */
    boolean changing;

    /** What it goes on drawing even so: an old frame that is not replaced, or may not be. */
    double held;

    /** The scale and own limit of the frame last shown, which its repeats keep to. */
    int shownScale;

    double shownLimit;

    boolean atOwnLimit;
    int scale;
    double draw;

    public Load(double idle, IntToDoubleFunction drawAtScale) {
        this.idle = idle;
        this.drawAtScale = drawAtScale;
    }

    public double idle() {
        return idle;
    }

    public double ownLimit() {
        return ownLimit;
    }

    public void setOwnLimit(double milliamps) {
        ownLimit = PowerLimit.checked(milliamps, idle);
    }

    public void expect(boolean changing, double held) {
        this.changing = changing;
        this.held = held;
    }

    /** Notes that its new frame is being shown. */
    public void keepForRepeats() {
        shownScale = scale;
        shownLimit = ownLimit;
    }

    public boolean isChanging() {
        return changing;
    }

    /** The scale that its new frame gets. */
    public int scale() {
        return scale;
    }

    /** What its new frame draws in all, idle included. */
    public double estimate() {
        return idle + drawAtScale.applyAsDouble(scale);
    }

    /** What its new frame draws; infinite, for unknown, if no limit can come to depend on it. */
    public double draw() {
        return draw;
    }
}
