package dev.pixelwire.testkit;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded test pictures. */
final class Pictures {
    private Pictures() {}

    /** Returns pixels that lie exactly on the chip's steps, so that a chain must show just these. */
    static List<Pixel> random(ChipProfile chip, int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Pixel> pixels = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Pixel pixel = Pixel.rgbw16(
                    step(chip, Channel.RED, random),
                    step(chip, Channel.GREEN, random),
                    step(chip, Channel.BLUE, random),
                    step(chip, Channel.WHITE, random));
            pixels.add(pixel.withWarmWhite16(step(chip, Channel.WARM_WHITE, random)));
        }
        return pixels;
    }

    private static int step(ChipProfile chip, Channel channel, SplittableRandom random) {
        for (Field field : chip.format().pixel()) {
            if (field.kind() == Field.Kind.CHANNEL && field.channel() == channel) {
                int most = (1 << field.bits()) - 1;
                return (int) Math.round(random.nextInt(most + 1) * 65_535.0 / most);
            }
        }
        return 0;
    }

    static void draw(Strip strip, List<Pixel> pixels) {
        for (int i = 0; i < pixels.size(); i++) {
            strip.set(i, pixels.get(i));
        }
    }
}
