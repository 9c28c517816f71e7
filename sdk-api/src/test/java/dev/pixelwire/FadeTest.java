package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FadeTest {
    @Property(seed = "6", tries = 100)
    void aFadeAlwaysArrivesAndPixelsFadeAsOnePixelDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Pixel pixel = Pixel.ofPacked(random.nextLong()).withWarmWhite(random.nextInt(256));
        Pixel target = random.nextBoolean() ? Pixel.BLACK : Pixel.ofPacked(random.nextLong());
        double amount = 0.02 + 0.98 * random.nextDouble();
        Pixels row = Pixels.blank(2);
        row.fill(pixel);
        // A share of 2% takes 65,535 under 1 in 549 steps.
        for (int step = 0; step < 550; step++) {
            pixel = pixel.fadeTo(target, amount);
            row.fadeTo(target, amount);
            assertThat(row.get(1)).isEqualTo(pixel);
        }
        assertThat(pixel).isEqualTo(target);
    }

    @Test
    void aFadeTakesItsShareAndAtLeastAStep() {
        assertThat(Pixel.rgb16(1000, 5, 0).fade(0.1)).isEqualTo(Pixel.rgb16(900, 4, 0));
        assertThat(Pixel.rgb16(1, 0, 0).fade(1e-12)).isEqualTo(Pixel.BLACK);
        assertThat(Pixel.WHITE.fade(0)).isEqualTo(Pixel.WHITE);
    }

    @Test
    void aPixelThatAMapNamesTwiceFadesOnce() {
        Pixels row = Pixels.blank(1);
        row.fill(Pixel.rgb16(1000, 0, 0));
        row.mapped(0, 0).fade(0.5);
        assertThat(row.get(0).red16()).isEqualTo(500);
    }

    @Test
    void sumsThatMissTheEndOfARangeByRoundingCountAsThatEnd() {
        double up = 0;
        double down = 1;
        float single = 0;
        for (int step = 0; step < 20; step++) {
            up += 0.05;
            down -= 0.05;
            single += 0.05f;
        }
        assertThat(up).isGreaterThan(1);
        assertThat(down).isNegative();
        assertThat(Pixel.WHITE.dim(up)).isEqualTo(Pixel.WHITE.dim(single)).isEqualTo(Pixel.WHITE);
        assertThat(Pixel.hsv(0, up, up).blend(Pixel.BLUE, down)).isEqualTo(Pixel.RED);
        assertThatThrownBy(() -> Pixel.WHITE.dim(1.00001)).hasMessageEndingWith("but is 1.00001.");
        assertThatThrownBy(() -> Pixel.WHITE.dim(Double.NaN)).hasMessageEndingWith("but is NaN.");
    }
}
