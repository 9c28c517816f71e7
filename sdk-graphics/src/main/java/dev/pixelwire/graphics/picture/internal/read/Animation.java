package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.internal.mix.Srgb;
import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.scale.Frame;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Composes patches on one canvas as a browser does, but blends in linear light. */
final class Animation {
    /** Files give a delay this short for "no wish", and browsers then wait a tenth of a second. */
    private static final double NO_WISH = 0.0105;

    private static final double USUAL_DELAY = 0.1;

    private final int width;
    private final char[][] canvas;

    private Animation(int width, int height) {
        this.width = width;
        canvas = new char[height][4 * width];
    }

    static Clip compose(int width, int height, int orientation, List<Patch> patches, long plays, Target target)
            throws IOException {
        if (patches.isEmpty()) {
            throw new IOException("it has no frames");
        }
        Limits.checkHeldSize(width, height, "a GIF or an animation");
        Limits.checkFrames(patches.size(), width, height, target);
        Animation animation = new Animation(width, height);
        Scaler scaler = new Scaler(width, height, orientation, target);
        List<Frame> frames = new ArrayList<>();
        for (Patch patch : patches) {
            frames.add(animation.show(patch, scaler));
        }
        double[] delays = patches.stream()
                .mapToDouble(patch -> patch.seconds() < NO_WISH ? USUAL_DELAY : patch.seconds())
                .toArray();
        return new Clip(frames, delays, plays);
    }

    private Frame show(Patch patch, Scaler scaler) throws IOException {
        Patch.Area area = patch.area();
        // A GIF's frame may overhang.
        int left = Math.min(width, area.left());
        int right = Math.min(width, area.left() + area.width());
        int bottom = Math.min(canvas.length, area.top() + area.height());
        List<char[]> before = new ArrayList<>();
        for (int y = area.top(); y < bottom; y++) {
            if (patch.disposal() == Patch.Disposal.RESTORE) {
                before.add(Arrays.copyOfRange(canvas[y], 4 * left, 4 * right));
            }
            if (!patch.blends()) {
                Arrays.fill(canvas[y], 4 * left, 4 * right, (char) 0);
            }
        }
        patch.painter().paint((y, rgba) -> {
            for (int x = left; x < right && area.top() + y < bottom; x++) {
                blend(rgba, 4 * (x - left), canvas[area.top() + y], 4 * x);
            }
        });
        for (int y = 0; y < canvas.length; y++) {
            scaler.put(y, canvas[y]);
        }
        for (int y = area.top(); y < bottom; y++) {
            if (patch.disposal() == Patch.Disposal.RESTORE) {
                System.arraycopy(before.get(y - area.top()), 0, canvas[y], 4 * left, 4 * (right - left));
            } else if (patch.disposal() == Patch.Disposal.CLEAR) {
                Arrays.fill(canvas[y], 4 * left, 4 * right, (char) 0);
            }
        }
        return scaler.take();
    }

    private static void blend(char[] top, int from, char[] under, int to) {
        int alpha = top[from + 3];
        if (alpha == Rows.FULL || under[to + 3] == 0) {
            System.arraycopy(top, from, under, to, 4);
        } else if (alpha > 0) {
            float both = alpha + under[to + 3] * (1 - alpha / (float) Rows.FULL);
            for (int channel = 0; channel < 3; channel++) {
                under[to + channel] = (char) Srgb.mix(under[to + channel], top[from + channel], alpha / both);
            }
            under[to + 3] = (char) Math.round(both);
        }
    }
}
