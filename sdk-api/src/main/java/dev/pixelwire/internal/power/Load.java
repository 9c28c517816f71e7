package dev.pixelwire.internal.power;

import static dev.pixelwire.internal.colour.ColourPipeline.FULL_SCALE;

import java.util.function.IntToDoubleFunction;

/** One output as its budgets see it, while a frame is made. Currents are in mA beyond the idle draw. */
public final class Load {
    private final double idle;
    private final IntToDoubleFunction drawAtScale;
    private boolean changing;
    private double held;
    private int scale;

    public Load(double idle, IntToDoubleFunction drawAtScale) {
        this.idle = idle;
        this.drawAtScale = drawAtScale;
    }

    public double idle() {
        return idle;
    }

    /** Says whether it gets a new frame. */
    public void setChanging(boolean changing) {
        this.changing = changing;
    }

    public boolean isChanging() {
        return changing;
    }

    /** Sets what its chain may draw until a new frame has replaced the old ones, if one can. */
    public void setHeld(double milliamps) {
        held = milliamps;
    }

    double held() {
        return held;
    }

    /** The scale that its new frame gets. */
    public int scale() {
        return scale;
    }

    void undim() {
        scale = FULL_SCALE;
    }

    void dimTo(int most) {
        scale = Math.min(scale, most);
    }

    /** What its new frame draws. */
    public double draw() {
        return drawAtMost(FULL_SCALE);
    }

    double drawAtMost(int most) {
        int dimmed = Math.min(scale, most);
        return changing && dimmed > 0 ? drawAtScale.applyAsDouble(dimmed) : 0;
    }
}
