package dev.pixelwire.graphics;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Text.Alignment;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class TextTest {
    /** The middle row of the small font, in which these characters are one, three and no pixels. */
    private static String middleRow(Text text, int width, double seconds) {
        return Art.of(Art.shown(text.withFont(Font.SMALL), width, 1, seconds)).strip();
    }

    @Test
    void isAlignedWhenItFits() {
        Text text = Text.of("-!");
        assertThat(middleRow(text, 9, 5)).isEqualTo("..###.#..");
        assertThat(middleRow(text.withAlignment(Alignment.LEFT), 9, 5)).isEqualTo("###.#....");
        assertThat(middleRow(text.withAlignment(Alignment.RIGHT), 9, 5)).isEqualTo("....###.#");
        assertThat(middleRow(text, 5, 5)).isEqualTo("###.#");
    }

    @Test
    void linesAreStackedAndAlignedWithEachOther() {
        Text text = Text.of("--\n-").withFont(Font.SMALL).withAlignment(Alignment.RIGHT);
        String blank = "........\n";
        assertThat(Art.of(Art.shown(text, 8, 13, 0)))
                .isEqualTo(blank.repeat(3) + ".###.###\n" + blank.repeat(5) + ".....###\n" + blank.repeat(3));
    }

    @Test
    void scrollsRoundByItselfWhenTooWide() {
        Text text = Text.of("-!-");
        assertThat(middleRow(text, 8, 0)).isEqualTo("###.#.##");
        assertThat(middleRow(text, 8, 4 / 50.0)).isEqualTo("##.#.###");
        assertThat(middleRow(text, 8, 17 / 12.5)).isEqualTo("..###.#.");
        assertThat(middleRow(text, 8, (19 * 1_000_000 + 1) / 12.5)).isEqualTo("##.#.###");
    }

    @Test
    void scrollsAsItIsTold() {
        assertThat(middleRow(Text.of("-").withScroll(1), 20, 1.5)).isEqualTo("##.................#");
        assertThat(middleRow(Text.of("-").withScroll(-2), 20, 1)).isEqualTo("..###...............");
        assertThat(middleRow(Text.of("-!-").withScroll(0), 5, 9)).isEqualTo("#.#.#");
        assertThatIllegalArgumentException().isThrownBy(() -> Text.of("-").withScroll(Double.NaN));
    }

    @Test
    void takesTheSmallFontWhereTheStandardOneWouldBeCut() {
        assertThat(Art.of(Art.shown(Text.of("8"), 3, 5, 0))).isEqualTo(Art.written("8", Font.SMALL));
        assertThat(Art.of(Art.shown(Text.of("8"), 5, 7, 0))).isEqualTo(Art.written("8", Font.STANDARD));
    }

    @Test
    void darkensOnlyThePixelsRoundItsLetters() {
        Effect background = Effect.of(Pixel.BLUE);
        Text text = Text.of("-").withFont(Font.SMALL).withColour(Pixel.RED);
        assertThat(Art.of(Art.shown(background.under(text.withOutline(1)), 7, 5, 0)))
                .isEqualTo("#######\n#.....#\n#.###.#\n#.....#\n#######\n");

        Matrix usual = Art.shown(background.under(text), 7, 5, 0);
        assertThat(usual.get(3, 2)).isEqualTo(Pixel.RED);
        assertThat(usual.get(3, 1).blue())
                .isBetween(30, 50)
                .isEqualTo(usual.get(1, 1).blue());
        assertThat(usual.get(0, 0)).isEqualTo(Pixel.BLUE);
        assertThat(Art.shown(background.under(text.withOutline(0)), 7, 5, 0).get(3, 1))
                .isEqualTo(Pixel.BLUE);
    }

    @Test
    void leavesNoSpeckOfTheBackgroundBetweenLetters() {
        Text text = Text.of("- -").withFont(Font.SMALL).withOutline(1);
        assertThat(Art.of(Art.shown(Effect.of(Pixel.BLUE).under(text), 13, 3, 0)))
                .isEqualTo("#...........#\n#.###...###.#\n#...........#\n");
    }

    @Test
    void onlyAFixedTextThatStandsIsAStill() {
        Text fixed = Text.of("Hi");
        assertThat(fixed.nextChange(1)).isEqualTo(1);
        Art.shown(fixed, 32, 8, 0);
        assertThat(fixed.nextChange(1)).isEqualTo(POSITIVE_INFINITY);
        Art.shown(fixed, 4, 8, 0);
        assertThat(fixed.nextChange(1)).isEqualTo(1);

        Text supplied = Text.of(() -> "Hi");
        Art.shown(supplied, 32, 8, 0);
        assertThat(supplied.nextChange(1)).isEqualTo(1);
    }

    @Test
    void theClockFollowsTheTimeOfItsZone() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2030-01-01T09:59:59.800Z"));
        Clock clock = new Clock() {
            @Override
            public ZoneId getZone() {
                return ZoneOffset.ofHours(2);
            }

            @Override
            public Clock withZone(ZoneId zone) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Instant instant() {
                return now.get();
            }
        };
        Text minutes = Text.clock("HH:mm", clock);
        Text tenths = Text.clock("ss.S", clock);
        assertThat(Art.of(Art.shown(minutes, 25, 7, 0))).isEqualTo(Art.written("11:59", Font.STANDARD));
        now.set(now.get().plusMillis(100));
        assertThat(Art.of(Art.shown(tenths, 19, 7, 0))).isEqualTo(Art.written("59.9", Font.STANDARD));
        now.set(now.get().plusMillis(100));
        assertThat(Art.of(Art.shown(minutes, 25, 7, 0))).isEqualTo(Art.written("12:00", Font.STANDARD));
    }

    @Test
    void aWrongClockPatternIsRefusedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Text.clock("time HH"))
                .withMessageContaining("'time HH' is not a pattern")
                .withMessageContaining("HH:mm");
    }

    @Test
    void anEmptyTextDrawsNothing() {
        assertThat(middleRow(Text.of("").withScroll(3), 3, 1)).isEqualTo("...");
    }
}
