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
        Effect kept = remembered(first, 0);
        Link before = kept instanceof CrossFade chain ? chain.last : new Link(null, kept, Double.NEGATIVE_INFINITY, 0);
        last = new Link(before, new Retimed(second, start, 1), start, length);
    }

    private CrossFade(Link last, double drawnAt) {
        this.last = last;
        this.drawnAt = drawnAt;
    }

    /** Leaves out the oldest fades of the chains in an effect, given how many finished ones follow it. */
    private static Effect remembered(Effect effect, int over) {
        if (effect instanceof Layers layers) {
            return new Layers(remembered(layers.bottom(), over), remembered(layers.top(), over));
        }
        if (effect instanceof Retimed retimed) {
            return new Retimed(remembered(retimed.effect(), over), retimed.start(), retimed.speed());
        }
        if (effect instanceof CrossFade chain && (over > 0 || !Double.isNaN(chain.drawnAt))) {
            return new CrossFade(chain.rememberedLinks(over), chain.drawnAt);
        }
        return effect;
    }

    private Link rememberedLinks(int overAfterIt) {
        double seconds = drawnAt;
        List<Link> kept = new ArrayList<>();
        int over = overAfterIt;
        Link oldest = last;
        for (; oldest.before != null && over < REMEMBERED; oldest = oldest.before) {
            kept.add(oldest);
            over += over > 0 || oldest.isOverAt(seconds) ? 1 : 0;
        }
        Link copy = new Link(null, remembered(oldest.effect, over), oldest.start, oldest.length);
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
