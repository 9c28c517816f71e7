package dev.pixelwire.server.internal.status;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.List;
import java.util.stream.IntStream;

/** How a pixel on a real output should look to the eye, given its gamma and brightness. */
final class Appearance {
    private static final int LIGHT_STEPS = 4095;
    private static final int[] SCREEN = IntStream.rangeClosed(0, LIGHT_STEPS)
            .map(step -> (int) Math.round(255 * Gamma.SRGB.value(Channel.RED, step / (double) LIGHT_STEPS)))
            .toArray();

    /** From the low end of a packed pixel. */
    private static final List<Channel> CHANNELS = List.of(Channel.BLUE, Channel.GREEN, Channel.RED, Channel.WHITE);

    private final int[][] light = new int[CHANNELS.size()][256];

    Appearance(Gamma gamma, double brightness) {
        for (int channel = 0; channel < light.length; channel++) {
            for (int value = 0; value < 256; value++) {
                light[channel][value] =
                        (int) Math.round(LIGHT_STEPS * brightness * gamma.light(CHANNELS.get(channel), value / 255.0));
            }
        }
    }

    /** Returns the screen's 0xRRGGBB, with white added to each colour. */
    int rgb(long packed) {
        int white = light(packed, 3);
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            rgb |= SCREEN[Math.min(LIGHT_STEPS, light(packed, channel) + white)] << (8 * channel);
        }
        return rgb;
    }

    private int light(long packed, int channel) {
        return light[channel][(int) (packed >>> (16 * channel + 8)) & 0xff];
    }
}
