package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.Effect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Effects that each give way to the next, in linear light. Time may jump back, so a chain never forgets any of them.
 * Only the longer chain that is made from one that has been drawn leaves out what was long over by then.
 */
public final class CrossFade implements Effect {
    /** How many finished fades a chain that grows while it plays can go back through. */
    private static final int REMEMBERED = 16;

    /** An effect and the fade into it. Not a record, whose methods would recurse down the chain. */
    private static final class Link {
        final @Nullable Link before;
        final Effect effect;
        final double start;
        final double length;

        Link(@Nullable Link before, Effect effect, double start, double length) {
            this.before = before;
            this.effect = effect;
            this.start = start;
            this.length = length;
        }

        boolean isOverAt(double seconds) {
            return seconds >= start + length;
        }

        /** Eased, because the eye would see a steady rise of light from black as a jump. */
        float amountAt(double seconds) {
            double part = (seconds - start) / length;
            return (float) (part * part * (3 - 2 * part));
        }
    }

    private final Link last;

    /** The fades under way, newest first. */
    private final List<Link> fading = new ArrayList<>();

    private @Nullable Mixer mixer;

    /** NaN until it is drawn. The chain may be made longer on another thread. */
    private volatile double drawnAt = Double.NaN;

    public CrossFade(Effect first, Effect second, double start, double length) {
        Link before = first instanceof CrossFade chain
                ? chain.remembered()
                : new Link(null, first, Double.NEGATIVE_INFINITY, 0);
        last = new Link(before, new Retimed(second, start, 1), start, length);
    }

    private Link remembered() {
        double seconds = drawnAt;
        if (Double.isNaN(seconds)) {
            return last;
        }
        List<Link> kept = new ArrayList<>();
        int over = 0;
        for (Link link = last; link != null && over <= REMEMBERED; link = link.before) {
            kept.add(link);
            over += over > 0 || link.isOverAt(seconds) ? 1 : 0;
        }
        Link oldest = kept.remove(kept.size() - 1);
        Link copy = new Link(null, oldest.effect, oldest.start, oldest.length);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Link link = kept.get(i);
            copy = new Link(copy, link.effect, link.start, link.length);
        }
        return copy;
    }

    @Override
    public void draw(Matrix matrix, double seconds) {
        drawnAt = seconds;
        fading.clear();
        Link base = last;
        for (; base.before != null && !base.isOverAt(seconds); base = base.before) {
            if (!(seconds <= base.start)) {
                fading.add(base);
            }
        }
        if (fading.isEmpty()) {
            base.effect.draw(matrix, Math.max(seconds, base.start));
        } else {
            drawMixed(matrix, base, seconds);
        }
    }

    /** Each is drawn over what was there, since any may be text or a sprite that covers only a part. */
    private void drawMixed(Matrix matrix, Link base, double seconds) {
        Pixels pixels = matrix.pixels();
        if (mixer == null || mixer.length() != pixels.length()) {
            mixer = new Mixer(pixels.length());
        }
        mixer.keepBackground(pixels);
        base.effect.draw(matrix, Math.max(seconds, base.start));
        for (int i = fading.size() - 1; i >= 0; i--) {
            Link link = fading.get(i);
            mixer.lift(pixels);
            link.effect.draw(matrix, seconds);
            mixer.mixInto(pixels, link.amountAt(seconds));
        }
    }

    @Override
    public double nextChange(double seconds) {
        double nextFade = Double.POSITIVE_INFINITY;
        Link link = last;
        for (; link.before != null && !link.isOverAt(seconds); link = link.before) {
            if (!(seconds < link.start)) {
                return seconds;
            }
            nextFade = Math.min(nextFade, link.start);
        }
        return Math.min(nextFade, link.effect.nextChange(Math.max(seconds, link.start)));
    }

    @Override
    public double duration() {
        return Math.max(last.start + last.length, last.effect.duration());
    }
}
