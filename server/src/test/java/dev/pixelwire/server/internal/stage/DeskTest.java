package dev.pixelwire.server.internal.stage;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.ReceivedFrame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeskTest {
    private static final long NO_FRAME = -1;

    private final Scene dark = Scene.IDLE_LIGHT;
    private long now;
    private Desk desk = new Desk(4, false, () -> now);
    private final Feed first = desk.newFeed("first");
    private final Feed second = desk.newFeed("second");

    private void send(Feed feed, int priority, long value) {
        desk.put(feed, priority, pixels -> Arrays.fill(pixels, value));
    }

    private long shown() {
        long[] frame = new long[4];
        Desk.Order order = new Desk.Order();
        desk.take(frame, order);
        return order.holder instanceof Feed ? frame[3] : NO_FRAME;
    }

    /** Returns a frame that holds the pixels from one up to another. */
    static ReceivedFrame part(int from, int to, long value) {
        return new ReceivedFrame() {
            @Override
            public void copyTo(long[] packed) {
                Arrays.fill(packed, value);
            }

            @Override
            public boolean holds(int pixel) {
                return pixel >= from && pixel < to;
            }

            @Override
            public boolean holdsAll() {
                return false;
            }
        };
    }

    private long[] frame() {
        long[] frame = {NO_FRAME, NO_FRAME, NO_FRAME, NO_FRAME};
        desk.take(frame, new Desk.Order());
        return frame;
    }

    @Test
    void eachPixelIsHeldByTheBestSourceThatSendsIt() {
        desk.put(first, 100, part(0, 2, 1));
        desk.put(second, 100, part(1, 3, 2));
        assertThat(frame()).containsExactly(1, 1, 2, NO_FRAME);
        desk.put(second, 150, part(1, 3, 2));
        assertThat(frame()).containsExactly(1, 2, 2, NO_FRAME);
        desk.put(second, 150, part(0, 0, 2));
        assertThat(desk.hasChanged()).isTrue();
        assertThat(frame()).containsExactly(1, 1, NO_FRAME, NO_FRAME);
        assertThat(desk.holder()).isSameAs(first);
    }

    @Test
    void holdKeepsWhatEachSourceHeld() {
        desk = new Desk(4, true, () -> now);
        desk.put(first, 100, part(0, 2, 1));
        desk.put(second, 100, part(2, 3, 2));
        desk.end(first);
        assertThat(frame()).containsExactly(1, 1, 2, 0);
        desk.end(second);
        assertThat(frame()).containsExactly(1, 1, 2, 0);
    }

    private static Scene choice(boolean givesWay) {
        return givesWay ? Scene.LIGHT_BELOW : Scene.LIGHT_ABOVE;
    }

    /** The reported fault: two sources that are not arbitrated flicker. */
    @Test
    void twoEqualSourcesNeverFlicker() {
        for (int frame = 0; frame < 2000; frame++) {
            now += SECONDS.toNanos(1) / 40;
            send(first, 100, frame);
            assertThat(shown()).isEqualTo(frame);
            send(second, 100, 9999);
            assertThat(desk.hasChanged()).isFalse();
            assertThat(shown()).isEqualTo(frame);
        }
    }

    @Test
    void aHigherPriorityTakesOverAtOnceAndHandsBackAStillPicture() {
        send(first, 100, 1);
        send(second, 101, 2);
        assertThat(shown()).isEqualTo(2);
        desk.end(second);
        assertThat(desk.hasChanged()).isTrue();
        assertThat(shown()).isEqualTo(1);
    }

    @Test
    void aHolderThatLowersItsPriorityLosesButNotToAnEqual() {
        send(first, 100, 1);
        send(second, 150, 2);
        send(second, 100, 3);
        assertThat(shown()).isEqualTo(3);
        send(second, 99, 4);
        assertThat(desk.hasChanged()).isTrue();
        assertThat(shown()).isEqualTo(1);
    }

    @Test
    void theLongestWaitingFollowsAndAReturningSourceWaitsItsTurn() {
        send(first, 100, 1);
        send(second, 100, 2);
        send(desk.newFeed("third"), 100, 3);
        desk.end(first);
        send(desk.newFeed("first again"), 100, 4);
        assertThat(shown()).isEqualTo(2);
    }

    @Test
    void aSilentConnectionKeepsItsPictureButNotAgainstOneThatSends() {
        send(first, 200, 1);
        now += SECONDS.toNanos(10) - 1;
        send(second, 0, 2);
        assertThat(shown()).isEqualTo(1);
        now++;
        send(second, 0, 2);
        assertThat(shown()).isEqualTo(2);
        desk.end(second);
        assertThat(shown()).isEqualTo(1);
    }

    @Test
    void aWaitingStillPictureTakesOverFromAHolderThatFallsSilent() {
        send(first, 100, 1);
        now += SECONDS.toNanos(5);
        send(second, 100, 2);
        desk.review();
        assertThat(shown()).isEqualTo(1);
        now += SECONDS.toNanos(5);
        desk.review();
        assertThat(desk.hasChanged()).isTrue();
        assertThat(shown()).isEqualTo(2);
        now += SECONDS.toNanos(60);
        desk.review();
        assertThat(desk.hasChanged()).isFalse();
    }

    @Test
    void theNewestFrameWinsAndThoseOvertakenAreCounted() {
        send(first, 100, 1);
        send(first, 100, 2);
        send(second, 100, 9);
        send(first, 100, 3);
        assertThat(shown()).isEqualTo(3);
        assertThat(desk.hasChanged()).isFalse();
        assertThat(desk.state().received()).isEqualTo(4);
        assertThat(desk.state().replaced()).isEqualTo(2);
    }

    @Test
    void thePageOutranksEverySenderUnlessItGivesWay() {
        send(first, 200, 1);
        Scene above = choice(false);
        desk.choose(above);
        send(first, 200, 2);
        assertThat(desk.holder()).isSameAs(above);

        Scene below = choice(true);
        desk.choose(below);
        send(first, 0, 3);
        assertThat(shown()).isEqualTo(3);
        desk.end(first);
        assertThat(desk.holder()).isSameAs(below);
        desk.choose(null);
        assertThat(desk.holder()).isSameAs(dark);
    }

    @Test
    void holdKeepsTheHoldersLastFrameEvenIfItWasNeverShownAndNeverThePages() {
        desk = new Desk(4, true, () -> now);
        assertThat(shown()).isZero();
        send(first, 100, 1);
        send(second, 100, 2);
        desk.end(second);
        desk.end(first);
        assertThat(shown()).isEqualTo(1);
        desk.choose(choice(false));
        assertThat(shown()).isEqualTo(NO_FRAME);
        desk.choose(null);
        assertThat(shown()).isEqualTo(1);
    }

    @Test
    void whateverHappensTheHolderHasTopPriorityAndChangesOnlyWhenItMust() {
        Random random = new Random(14);
        Feed[] feeds = new Feed[5];
        Map<Claim, Integer> live = new HashMap<>(Map.of(dark, Claim.IDLE));
        for (int step = 0; step < 5000; step++) {
            Claim before = desk.holder();
            int slot = random.nextInt(feeds.length);
            if (feeds[slot] != null && random.nextInt(3) == 0) {
                desk.end(feeds[slot]);
                live.remove(feeds[slot]);
                feeds[slot] = null;
            } else {
                feeds[slot] = feeds[slot] == null ? desk.newFeed("any") : feeds[slot];
                live.put(feeds[slot], 100 * random.nextInt(3));
                send(feeds[slot], live.get(feeds[slot]), step);
            }
            Integer top = live.values().stream().max(Integer::compare).orElseThrow();
            assertThat(live.get(desk.holder())).isEqualTo(top);
            if (top.equals(live.get(before))) {
                assertThat(desk.holder()).isSameAs(before);
            }
        }
    }
}
