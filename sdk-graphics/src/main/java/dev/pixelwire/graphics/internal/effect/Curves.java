package dev.pixelwire.graphics.internal.effect;

/** Cheap smooth functions. Angles are in turns. */
final class Curves {
    private Curves() {}

    /** The sine, within 0.001. */
    static double sin(double turns) {
        double part = turns - Math.rint(turns);
        double parabola = part * (8 - 16 * Math.abs(part));
        return parabola * (0.775 + 0.225 * Math.abs(parabola));
    }

    static double cos(double turns) {
        return sin(turns + 0.25);
    }

    static double fraction(double value) {
        return value - Math.floor(value);
    }

    static double lerp(double from, double to, double amount) {
        return from + (to - from) * amount;
    }

    /** Holds a value to 0 to 1. */
    static double clamp(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    /** Takes 0 to 1 along an S. */
    static double ease(double part) {
        return part * part * (3 - 2 * part);
    }

    /** Rises smoothly from 0 at one value to 1 at another, which may be the lower. */
    static double ramp(double zeroAt, double oneAt, double value) {
        return ease(clamp((value - zeroAt) / (oneAt - zeroAt)));
    }

    /** A bell that is 1 at 0, and 0 from a squared distance of 1 on. */
    static double bell(double squaredDistance) {
        return squaredDistance < 1 ? square(1 - squaredDistance) : 0;
    }

    static double square(double value) {
        return value * value;
    }
}
