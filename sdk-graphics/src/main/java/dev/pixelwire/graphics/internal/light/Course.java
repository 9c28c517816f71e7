package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.graphics.Look;
import org.jspecify.annotations.Nullable;

/**
 * A zone's look, and its way there. It is immutable, so the drawing thread takes it with no lock, and it holds at most
 * two pictures however many changes have led to it.
 *
 * @param secondsAtSpeed the zone's own clock when the speed's ramp began
 */
record Course(Look look, Ramp on, Ramp brightness, Ramp speed, double secondsAtSpeed, Fade fade) {
    /**
     * A picture that replaces another between two times.
     *
     * @param from null for whatever was last drawn, which is a mix if a fade was under way
     */
    record Fade(@Nullable Layer from, Layer to, long start, long end) {}

    static Course of(Look look, long now) {
        return new Course(
                look,
                Ramp.still(look.isOn() ? 1 : 0, now),
                Ramp.still(look.brightness(), now),
                Ramp.still(look.speed(), now),
                0,
                new Fade(null, Layer.first(look, now), now, now));
    }

    Course towards(Look next, long now, long nanos) {
        // What cannot be seen has nothing to fade from: a light that comes on red does not pass through its old blue.
        long ofPicture = isDark(now) ? 0 : nanos;
        Fade nextFade = fade;
        // Yesterday's sunrise is to rise again.
        boolean startsAnew = next.isOn() && !look.isOn() && fade.to.hasComeToStand(seconds(now));
        if (startsAnew || !fade.to.shows(next)) {
            Layer from = now >= fade.end && ofPicture > 0 ? fade.to : null;
            nextFade = new Fade(from, fade.to.then(next, startsAnew, seconds(now), now), now, now + ofPicture);
        }
        return new Course(
                next,
                on.towards(next.isOn() ? 1 : 0, now, nanos),
                brightness.towards(next.brightness(), now, on.at(now) == 0 ? 0 : nanos),
                speed.towards(next.speed(), now, ofPicture),
                next.speed() == speed.to() ? secondsAtSpeed : seconds(now),
                nextFade);
    }

    boolean isDark(long now) {
        return on.at(now) * brightness.at(now) == 0;
    }

    double seconds(long now) {
        return secondsAtSpeed + speed.areaUntil(now);
    }

    /** When the last of its fades is over. */
    long end() {
        return Math.max(Math.max(on.end(), brightness.end()), Math.max(speed.end(), fade.end));
    }

    boolean isMoving(long now) {
        return now < on.end() || now < brightness.end() || (!isDark(now) && (now < fade.end || now < speed.end()));
    }
}
