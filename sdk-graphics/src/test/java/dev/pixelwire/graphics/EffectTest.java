package dev.pixelwire.graphics;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import org.junit.jupiter.api.Test;

class EffectTest {
    private static final Effect RED = Effect.of(Pixel.RED);
    private static final Effect BLUE = Effect.of(Pixel.BLUE);

    /** An animation of ten frames a second, which shows its frame's number in the first pixel. */
    private record Counter(double duration) implements Effect {
        private static int frame(double seconds) {
            int frame = 0;
            while ((frame + 1) / 10.0 <= seconds) {
                frame++;
            }
            return frame;
        }

        @Override
        public void draw(Matrix matrix, double seconds) {
            matrix.setRgb(0, 0, frame(seconds));
        }

        @Override
        public double nextChange(double seconds) {
            return (frame(seconds) + 1) / 10.0;
        }
    }

    private static int colour(Effect effect, double seconds) {
        return Art.shown(effect, 1, 1, seconds).get(0, 0).toRgb();
    }

    @Test
    void speedScalesTimeAndDuration() {
        Effect fast = new Counter(8).withSpeed(4);
        assertThat(colour(fast, 0.5)).isEqualTo(20);
        assertThat(fast.duration()).isEqualTo(2);
        assertThat(RED.withSpeed(4).nextChange(1)).isEqualTo(POSITIVE_INFINITY);
        assertThat(Effects.fire().withSpeed(0.3).nextChange(0.7)).isEqualTo(0.7);
        assertThatIllegalArgumentException().isThrownBy(() -> RED.withSpeed(0)).withMessageContaining("speed");
    }

    @Test
    void followingNextChangeShowsEveryFrameOnceDespiteRounding() {
        for (double start : new double[] {0, 0.7, 86_400.1}) {
            Effect effect = RED.fadeTo(new Counter(99).withSpeed(0.7), start, 0);
            double seconds = start;
            for (int frame = 0; frame < 200; frame++) {
                assertThat(colour(effect, seconds)).isEqualTo(frame);
                seconds = effect.nextChange(seconds);
            }
        }
    }

    @Test
    void layersChangeAndEndWithEither() {
        Effect layers = RED.under(new Counter(3));
        assertThat(Art.packed(Art.shown(layers, 2, 1, 0.1)))
                .containsExactly(Pixel.rgb(1).packed(), Pixel.RED.packed());
        assertThat(layers.nextChange(0.15)).isEqualTo(0.2);
        assertThat(layers.duration()).isEqualTo(3);
        assertThat(RED.under(BLUE).nextChange(0)).isEqualTo(POSITIVE_INFINITY);
    }

    @Test
    void aCrossFadeKeepsTheLightSteady() {
        Effect fade = RED.fadeTo(BLUE, 2, 4);
        assertThat(colour(fade, 2)).isEqualTo(0xff0000);
        assertThat(colour(fade, 4)).isEqualTo(0xbc00bc);
        assertThat(colour(fade, 6)).isEqualTo(0x0000ff);

        assertThat(fade.nextChange(0)).isEqualTo(2);
        assertThat(fade.nextChange(3)).isEqualTo(3);
        assertThat(fade.nextChange(6)).isEqualTo(POSITIVE_INFINITY);
        assertThat(RED.fadeTo(new Counter(5), 2, 1).duration()).isEqualTo(7);
        assertThat(RED.fadeTo(new Counter(1), 2, 3).duration()).isEqualTo(5);
        assertThatIllegalArgumentException().isThrownBy(() -> RED.fadeTo(BLUE, 0, -1));
    }

    @Test
    void overlaysFadeOverTheSameBackground() {
        Effect left = (matrix, seconds) -> matrix.set(0, 0, Pixel.RED);
        Effect right = (matrix, seconds) -> matrix.set(1, 0, Pixel.RED);
        Matrix matrix = Art.shown(BLUE.under(left.fadeTo(right, 0, 2)), 3, 1, 1);

        assertThat(matrix.get(0, 0).toRgb()).isEqualTo(0xbc00bc);
        assertThat(matrix.get(1, 0).toRgb()).isEqualTo(0xbc00bc);
        assertThat(matrix.get(2, 0)).isEqualTo(Pixel.BLUE);
    }

    private static Effect numbered(int number) {
        return Effect.of(Pixel.rgb(number));
    }

    @Test
    void aChainThatIsBuiltFirstKeepsEveryFadeHoweverLong() {
        Effect chain = numbered(0);
        for (int i = 1; i <= 100_000; i++) {
            chain = chain.fadeTo(numbered(i), 2 * i, 1);
        }
        for (int i : new int[] {100_000, 0, 77, 3}) {
            assertThat(colour(chain, 2 * i + 1.5)).isEqualTo(i);
        }
        assertThat(chain.nextChange(7.5)).isEqualTo(8);
        assertThat(chain.duration()).isInfinite();
    }

    @Test
    void aChainThatGrowsWhileItPlaysForgetsAllButItsLastFades() {
        Effect now = numbered(0);
        Effect early = now;
        for (int i = 1; i <= 100; i++) {
            now = now.fadeTo(numbered(i), 2 * i, 1);
            early = i == 5 ? now : early;
            assertThat(colour(now, 2 * i + 1.5)).isEqualTo(i);
        }
        assertThat(colour(now, 2 * 90 + 1.5)).isEqualTo(90);
        assertThat(colour(now, 0)).isEqualTo(83);
        assertThat(colour(early, 0)).isZero();
    }

    @Test
    void aChainForgetsThroughLayersAndSpeedsToo() {
        Effect nothing = (matrix, seconds) -> {};
        Effect now = numbered(0);
        for (int i = 1; i <= 5_000; i++) {
            now = now.under(nothing).withSpeed(1).fadeTo(numbered(i), 2 * i, 1);
            assertThat(colour(now, 2 * i + 1.5)).isEqualTo(i);
        }
        assertThat(colour(now, 2 * 4_990 + 1.5)).isEqualTo(4_990);
        assertThat(colour(now, 0)).isEqualTo(4_983);
    }

    @Test
    void aFadeThatStartsDuringAnotherGoesOnFromTheMix() {
        Effect both = RED.fadeTo(BLUE, 0, 4).fadeTo(Effect.of(Pixel.GREEN), 1, 2);
        // A quarter of the light of red and of blue, and half that of green.
        assertThat(colour(both, 2)).isEqualTo(0x89bc89);
    }
}
