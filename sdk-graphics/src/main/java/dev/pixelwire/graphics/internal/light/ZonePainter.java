package dev.pixelwire.graphics.internal.light;

import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.Text;
import dev.pixelwire.graphics.internal.light.Course.Fade;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Draws one zone's picture, as light at full brightness. For the light's own thread. */
final class ZonePainter {
    private static final long RETRY_NANOS = 1_000_000_000;

    private final Zones.Area area;
    private final Tone[] tones;

    /** For each place, the number of its output. */
    private final int[] outputs;

    private final Matrix canvas;
    private final Frame picture;

    /** What is being faded from. */
    private final Frame before;

    private @Nullable Fade drawnFade;
    private long drawnAt;
    private long fadeStart;
    private long standsUntil;
    private @Nullable String fault;

    ZonePainter(Zones.Area area, Tone[] tones, int[] outputOfPixel) {
        this.area = area;
        this.tones = tones;
        int[] places = area.places();
        outputs = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            outputs[i] = places[i] == Pixels.GAP ? 0 : outputOfPixel[places[i]];
        }
        canvas = Matrix.blank(area.width(), area.height());
        picture = new Frame(places.length);
        before = new Frame(places.length);
    }

    /** Why its effect began to fail, unless it has been drawn since. */
    @Nullable
    String fault() {
        return fault;
    }

    /** When the picture next changes by itself. */
    long standsUntil() {
        return standsUntil;
    }

    @SuppressWarnings("ReferenceEquality") // Each fade is an event of its own.
    void draw(Course course, long now, boolean hasChanged) {
        Fade fade = course.fade();
        boolean isNew = fade != drawnFade;
        if (course.isDark(now)) {
            standsUntil = NEVER;
            drawnFade = null;
            fault = null;
            return;
        }
        if (!isNew && now < standsUntil && !(hasChanged && fault == null)) {
            return;
        }
        if (isNew && fade.from() == null) {
            before.mix(picture, picture, 0);
        }
        if (isNew) {
            // From the frame that it interrupts, or changes that came faster than frames would never get anywhere.
            boolean interrupts = fade.from() == null && drawnFade != null && drawnAt < drawnFade.end();
            fadeStart = interrupts ? Math.min(drawnAt, fade.start()) : fade.start();
            fault = null;
        }
        drawnFade = fade;
        drawnAt = now;
        standsUntil = drawOrReport(fade.to(), course, now);
        if (now < fade.end()) {
            double part = Math.max(0, now - fadeStart) / (double) (fade.end() - fadeStart);
            picture.mix(drawBefore(fade, course, now), picture, fade.from() == null ? part : eased(part));
            standsUntil = now;
        } else if (fault == null && now < course.speed().end()) {
            standsUntil = now;
        }
    }

    /** The eye would see a steady rise of light from black as a jump. */
    private static double eased(double part) {
        return part * part * (3 - 2 * part);
    }

    private Frame drawBefore(Fade fade, Course course, long now) {
        Layer from = fade.from();
        try {
            if (from != null) {
                draw(from, course, now, before);
            }
        } catch (Throwable failure) {
            // It is on its way out, and was reported if it failed before.
            before.clear();
        }
        return before;
    }

    private long drawOrReport(Layer layer, Course course, long now) {
        try {
            long until = draw(layer, course, now, picture);
            fault = null;
            return until;
        } catch (Throwable failure) {
            picture.clear();
            // The first stands, or a message that has the time in it would be a new warning at each try.
            if (fault == null) {
                fault = "The zone '" + area.name() + "' is dark, because its effect or text failed: " + failure + ".";
            }
            return now + RETRY_NANOS;
        }
    }

    /** Returns when the layer's picture next changes. */
    private long draw(Layer layer, Course course, long now, Frame frame) {
        double duration = layer.effect().duration();
        double elapsed = Math.max(0, course.seconds(now) - layer.effectStart());
        double seconds = Math.max(0, Math.min(elapsed, Math.nextDown(duration)));
        canvas.clear();
        layer.effect().draw(canvas, seconds);
        double stands = elapsed >= duration
                ? Double.POSITIVE_INFINITY
                : (layer.effect().nextChange(seconds) - seconds)
                        / course.speed().at(now);
        Text text = layer.text();
        if (text != null) {
            double textSeconds = Math.max(0, now - layer.textStart()) / 1e9;
            text.draw(canvas, textSeconds);
            stands = Math.min(stands, text.nextChange(textSeconds) - textSeconds);
        }
        frame.read(canvas.pixels());
        toLight(frame, layer);
        return stands > 1e9 ? NEVER : now + (long) Math.ceil(Math.max(0, stands) * 1e9);
    }

    private void toLight(Frame frame, Layer layer) {
        OptionalInt kelvin = layer.kelvin();
        for (int i = 0; frame.hasWarm() && i < outputs.length; i++) {
            frame.warm[i] = tones[outputs[i]].curves().whiteLight(frame.warm[i]);
        }
        for (int i = 0; i < outputs.length; i++) {
            Tone tone = tones[outputs[i]];
            frame.packed[i] = tone.curves().light(frame.packed[i]);
            if (tone.hasWhite()) {
                frame.packed[i] = kelvin.isPresent() ? layer.whiteLight() : frame.packed[i];
                tone.moveToWhites(frame, i, kelvin);
            }
        }
    }

    /** Puts the picture in its places on the strip, times each output's factor out of {@link Frame#ONE}. */
    void paste(Frame strip, long[] factors, boolean roundsUp) {
        int[] places = area.places();
        for (int i = 0; i < places.length; i++) {
            if (places[i] != Pixels.GAP) {
                strip.packed[places[i]] = Frame.scale(picture.packed[i], factors[outputs[i]], roundsUp);
            }
        }
        for (int i = 0; picture.hasWarm() && i < places.length; i++) {
            if (places[i] != Pixels.GAP) {
                strip.setWarm(places[i], (int) Frame.scale(picture.warm[i], factors[outputs[i]], roundsUp));
            }
        }
    }
}
