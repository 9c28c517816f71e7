package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.PixelwireException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.TransportPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The tests that a transport plugin should pass. Extend it, and put a stand-in for the device behind {@link #address}
 * that can tell what came out of its pins. The transport is found through the real {@link java.util.ServiceLoader}.
 */
public abstract class TransportContract {
    private static final int LENGTH = 20;
    private static final int FRAMES = 3;

    /** Over 64 KiB a frame for every reference chip, unless the port states a lower limit. */
    private static final int LONG_CHAIN = 22_000;

    /** Most of a millisecond over a whole number, to show up a link that rounds down. */
    private static final long PAUSE_NANOS = 5_900_000;

    private static final int PAUSES = 10;

    /** For subclasses. */
    protected TransportContract() {}

    /** Returns the address of a working device. */
    protected abstract String address();

    /**
     * Reports all that the device has put out since the last call or the start of the test: {@link Wire#receive} for
     * each unbroken run of samples, and {@link Wire#idle} for a millisecond after each, as the gap that a real bus may
     * leave. If the device times a {@link Link#pause} itself, report that too, with a call of its own.
     */
    protected abstract void replay(Wire wire);

    /** Makes the device fail its next write, and work again after that. */
    protected abstract void failNextWrite();

    /** Returns where to look the transport up. By default, the test's own class path or module path. */
    protected Plugins plugins() {
        return Plugins.load();
    }

    /** Returns whether the transport carries a kind of signal; by default, all. It must refuse one that it does not. */
    protected boolean carries(Signal signal) {
        return true;
    }

    /** Returns the most pixels to try, for a stand-in too slow for the 22,000 that it is by default. */
    protected int longestChainToTry() {
        return LONG_CHAIN;
    }

    /** Is given each strip that a test opens, since the simulator is reached only through it. */
    void stripOpened(Strip strip) {}

    private Strip open(StripBuilder builder) {
        Strip strip = builder.open(address());
        stripOpened(strip);
        return strip;
    }

    private ChipProfile someChip() {
        return Stream.of(ReferenceChips.SINGLE_WIRE, ReferenceChips.TWO_WIRE, ReferenceChips.PAUSE_LATCHED)
                .filter(chip -> carries(chip.signal()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The transport carries no kind of signal."));
    }

    private StripBuilder builder(ChipProfile chip, int length) {
        return Strip.builder(chip, length).plugins(plugins());
    }

    /** Replays only after the last frame, which shows up a link that keeps the array it was lent. */
    private void assertDelivers(Strip strip, Runnable show) {
        ChipProfile chip = strip.plan().chip();
        List<List<Pixel>> sent = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            sent.add(Pictures.random(chip, strip.length(), frame));
            Pictures.draw(strip, sent.get(frame));
            show.run();
        }
        strip.flush();
        VirtualChain chain = VirtualChain.of(chip, strip.length());
        List<List<Pixel>> seen = new ArrayList<>();
        chain.onFrame(() -> seen.add(chain.pixels()));
        Wire wire = new Wire(chain);
        replay(wire);
        wire.assertHoldsWhenStretched(strip.plan());
        assertThat(chain.violations()).as("violations for %s", strip).isEmpty();
        assertThat(seen.size()).as("frames latched by %s", strip).isEqualTo(FRAMES);
        assertThat(seen.equals(sent))
                .as("each frame of %s arrives as it was sent", strip)
                .isTrue();
    }

    private void assertDrives(ChipProfile chip) {
        if (!carries(chip.signal())) {
            assertThatThrownBy(() -> builder(chip, LENGTH).plan(address())).isInstanceOf(ConfigurationException.class);
            return;
        }
        for (int length : new int[] {LENGTH, longestThatIsAccepted(chip)}) {
            try (Strip strip = open(builder(chip, length).stayLit(true))) {
                assertDelivers(strip, strip::show);
            }
        }
    }

    private int longestThatIsAccepted(ChipProfile chip) {
        int accepted = LENGTH;
        int refused = longestChainToTry() + 1;
        for (int length = refused - 1; refused - accepted > 1; length = (accepted + refused) / 2) {
            try {
                builder(chip, length).plan(address());
                accepted = length;
            } catch (PixelwireException overALimit) {
                refused = length;
            }
        }
        return accepted;
    }

    @Test
    final void isDiscovered() {
        assertThat(plugins().problems()).as("problems in loading plugins").isEmpty();
        assertThat(plugins().transports())
                .as("the schemes found; is the plugin named in META-INF/services/%s?", TransportPlugin.class.getName())
                .extracting(TransportPlugin::scheme)
                .containsOnlyOnce(Address.parse(address()).scheme());
    }

    @Test
    final void drivesASingleWireChip() {
        assertDrives(ReferenceChips.SINGLE_WIRE);
    }

    @Test
    final void drivesATwoWireChip() {
        assertDrives(ReferenceChips.TWO_WIRE);
    }

    @Test
    final void drivesAChipThatLatchesOnAPause() {
        assertDrives(ReferenceChips.PAUSE_LATCHED);
    }

    /**
     * A link may wait in {@code pause}, in the next write, or have its device do it. A busy machine only makes a pause
     * look longer, so this never fails a right one.
     */
    @Test
    final void pausesForAsLongAsItIsAsked() {
        ChipProfile chip = ReferenceChips.SLOW_TO_LATCH;
        if (!carries(chip.signal())) {
            assertDrives(chip);
            return;
        }
        Plan plan = builder(chip, 1).plan(address());
        byte[] frame = new byte[plan.frameBytes()];
        try (Link link = plan.port().open(plan)) {
            for (int round = 0; round < PAUSES; round++) {
                long start = System.nanoTime();
                link.write(frame);
                link.pause(PAUSE_NANOS);
                link.write(frame);
                long waited = System.nanoTime() - start;
                Wire wire = new Wire(VirtualChain.of(chip, 1));
                replay(wire);
                assertThat(Math.max(waited, wire.rest().toNanos()))
                        .as("the ns between two frames with a pause; if the device times it, replay() must report that")
                        .isGreaterThanOrEqualTo(PAUSE_NANOS);
            }
        }
    }

    @Test
    final void drivesAnInvertedChipOrRefusesIt() {
        try {
            assertDrives(ReferenceChips.INVERTED);
        } catch (ConfigurationException refusal) {
            assertThat(refusal.reason())
                    .as("%s", refusal.getMessage())
                    .isEqualTo(ConfigurationException.Reason.NO_PLAN);
        }
    }

    @Test
    final void sendsFromAnotherThread() {
        try (Strip strip = open(builder(someChip(), LENGTH))) {
            assertDelivers(strip, strip::showAsync);
        }
    }

    @Test
    final void reportsAFailedWriteAndRecovers() {
        try (Strip strip = open(builder(someChip(), LENGTH))) {
            failNextWrite();
            assertThatThrownBy(strip::show, "show() on a failing device").isInstanceOf(DeviceException.class);
            replay(new Wire(VirtualChain.of(someChip(), LENGTH)));
            assertDelivers(strip, strip::show);
        }
    }

    @Test
    final void darkensOnCloseAndOpensAgain() {
        VirtualChain chain = VirtualChain.of(someChip(), LENGTH);
        for (int round = 0; round < 2; round++) {
            try (Strip strip = open(builder(someChip(), LENGTH))) {
                strip.fill(Pixel.WHITE);
                strip.show();
                replay(new Wire(chain));
                assertThat(chain.pixels()).as("the chain while open").containsOnly(Pixel.WHITE);
            }
            replay(new Wire(chain));
            assertThat(chain.pixels()).as("the chain after close()").containsOnly(Pixel.BLACK);
        }
    }
}
