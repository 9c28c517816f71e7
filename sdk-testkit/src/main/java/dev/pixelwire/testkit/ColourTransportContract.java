package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.TransportPlugin;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The tests that a plugin with a {@link ColourPort} should pass. Extend it, and put a stand-in for the far end behind
 * {@link #address}, with a decoder of its own. The transport is found through the real {@link java.util.ServiceLoader}.
 *
 * <p>It sends RGB and RGBW at lengths on each side of a universe and of a packet. It also checks closing, an outage, an
 * interrupted thread, and that the link neither changes nor keeps the array.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ColourTransportContract {
    private static final int LENGTH = 20;

    /** Each side of a DMX universe and of an Ethernet packet, for RGB and for RGBW. */
    private static final int[] LENGTHS = {1, LENGTH, 128, 129, 170, 171, 360, 361, 480, 481, 2000};

    private static final int TRIES_AFTER_AN_OUTAGE = 100;

    /** The last frame that the far end showed, since the SDK may repeat it at any time. */
    private byte[] shown = {};

    private int seed;

    /** For subclasses. */
    protected ColourTransportContract() {}

    /** Returns the address of a working far end, the same throughout a test. */
    protected abstract String address();

    /**
     * Returns the next frame that the far end shows, as the bytes given to {@link ColourLink#write}, or nothing if none
     * comes in time. It is called after the frame was sent, so it may read a socket there and then. A
     * repeat counts as a frame.
     *
     * @param bytes the size of a frame of the strip that is open, or has just been closed
     */
    protected abstract Optional<byte[]> nextFrame(int bytes, Duration patience);

    /** Switches the far end off, losing what it has not shown, or on again at the same address. It starts on. */
    protected abstract void setFarEndOn(boolean on);

    /** Returns where to look the transport up. By default, the test's own class path or module path. */
    protected Plugins plugins() {
        return Plugins.load();
    }

    /** The chip's own order is not RGB, which shows up a port that goes by it. */
    private StripBuilder builder(int length, int channels) {
        Channel[] leds =
                Arrays.copyOf(new Channel[] {Channel.RED, Channel.GREEN, Channel.BLUE, Channel.WHITE}, channels);
        ChipProfile.Builder chip = ChipProfile.builder("reference-colours")
                .signal(TwoWire.of(20_000_000, 1_000_000).withLatchPause(Duration.ofMillis(1)))
                .format(FrameFormat.of("GBRW".substring(0, channels), 16))
                .currents(Currents.idle(1).with(20, leds));
        return Strip.builder((channels == 4 ? chip.whiteKelvin(6500) : chip).build(), length)
                .plugins(plugins());
    }

    private static ColourPort port(Plan plan) {
        assertThat(plan.port()).isInstanceOf(ColourPort.class);
        return (ColourPort) plan.port();
    }

    private byte[] randomFrame(Plan plan) {
        byte[] frame = new byte[plan.frameBytes()];
        new SplittableRandom(++seed).nextBytes(frame);
        return frame;
    }

    /** Draws a random picture, and returns the bytes that must arrive. */
    private byte[] draw(Strip strip) {
        int channels = strip.plan().chip().format().channels().size();
        byte[] frame = randomFrame(strip.plan());
        int width = frame.length / strip.length() / channels;
        int[] values = new int[4];
        for (int at = 0, pixel = 0; pixel < strip.length(); pixel++) {
            for (int channel = 0; channel < channels; channel++, at += width) {
                values[channel] = (frame[at] & 0xff) << 8 | (frame[at + width - 1] & 0xff);
            }
            strip.set(pixel, Pixel.rgbw16(values[0], values[1], values[2], values[3]));
        }
        return frame;
    }

    private void assertShows(byte[] expected, String what) {
        byte[] before = shown;
        long end = System.nanoTime() + Duration.ofSeconds(10).toNanos();
        do {
            shown = nextFrame(expected.length, Duration.ofSeconds(10))
                    .orElseThrow(() -> new AssertionError("The far end did not show " + what + "."));
        } while (Arrays.equals(shown, before) && !Arrays.equals(shown, expected) && System.nanoTime() - end < 0);
        assertThat(Arrays.mismatch(shown, expected))
                .as("the first wrong byte of %s, in a frame of %d", what, expected.length)
                .isEqualTo(-1);
    }

    private void assertDelivers(Strip strip, Runnable show) {
        for (int frame = 1; frame <= 3; frame++) {
            byte[] expected = draw(strip);
            show.run();
            strip.flush();
            assertShows(expected, "frame " + frame + " of " + strip);
        }
    }

    private void assertCarries(int channels) {
        for (int length : LENGTHS) {
            Plan plan;
            try {
                plan = builder(length, channels).plan(address());
            } catch (ConfigurationException refusal) {
                assertThat(channels == 4 || length > LENGTH)
                        .as("whether it may refuse %d RGB pixels: %s", length, refusal.getMessage())
                        .isTrue();
                return;
            }
            try (Strip strip = builder(length, channels).open(port(plan))) {
                assertDelivers(strip, strip::show);
            }
            int copies = port(plan).colourCapabilities(length, channels).stillCopies();
            for (int copy = 1; copy <= copies; copy++) {
                assertShows(
                        new byte[plan.frameBytes()], "the dark frame that close() sends" + (copy == 1 ? "" : " again"));
            }
        }
    }

    @Test
    final void isDiscovered() {
        assertThat(plugins().problems()).as("problems in loading plugins").isEmpty();
        assertThat(plugins().transports())
                .extracting(TransportPlugin::scheme)
                .as("the schemes named in META-INF/services/%s", TransportPlugin.class.getName())
                .containsOnlyOnce(Address.parse(address()).scheme());
    }

    @Test
    final void carriesRgbOfEveryLengthThatItAccepts() {
        assertCarries(3);
    }

    @Test
    final void carriesRgbwOrRefusesIt() {
        assertCarries(4);
    }

    @Test
    final void sendsFromAnotherThread() {
        try (Strip strip = builder(LENGTH, 3).open(address())) {
            assertDelivers(strip, strip::showAsync);
        }
    }

    @Test
    final void neitherChangesNorKeepsTheColours() {
        Plan plan = builder(LENGTH, 3).plan(address());
        byte[] expected = randomFrame(plan);
        byte[] lent = expected.clone();
        try (ColourLink link = port(plan).openColour(plan)) {
            link.write(lent);
            assertThat(lent).as("the array after write()").isEqualTo(expected);
            Arrays.fill(lent, (byte) 0x55);
            link.present();
            assertShows(expected, "a frame whose array was reused after write()");
        }
    }

    @Test
    final void sendsFromAnInterruptedThread() {
        Plan plan = builder(LENGTH, 3).plan(address());
        byte[] expected = randomFrame(plan);
        try (ColourLink link = port(plan).openColour(plan)) {
            Thread.currentThread().interrupt();
            try {
                link.write(expected);
                link.present();
                assertThat(Thread.currentThread().isInterrupted())
                        .as("whether the interrupt is still set")
                        .isTrue();
            } finally {
                Thread.interrupted();
            }
            assertShows(expected, "a frame from an interrupted thread");
        }
    }

    @Test
    final void lightsNothingWhenProbed() {
        Plan plan = builder(LENGTH, 3).plan(address());
        assertThat(port(plan).probe(plan)).as("the findings").isNotEmpty();
        try (Strip strip = builder(LENGTH, 3).open(address())) {
            assertDelivers(strip, strip::show);
        }
    }

    @Test
    final void goesOnWhenTheFarEndIsBack() {
        try (Strip strip = builder(LENGTH, 3).open(address())) {
            assertDelivers(strip, strip::show);
            setFarEndOn(false);
            for (int frame = 0; frame < 3; frame++) {
                tryToShow(strip);
            }
            setFarEndOn(true);
            Optional<byte[]> first = Optional.empty();
            for (int tries = 0; first.isEmpty() && tries < TRIES_AFTER_AN_OUTAGE; tries++) {
                if (tryToShow(strip)) {
                    first = nextFrame(shown.length, Duration.ofMillis(100));
                } else {
                    Waits.sleepNanos(100_000_000);
                }
            }
            assertThat(first).as("the still frame, once the far end is back").hasValue(shown);
            assertDelivers(strip, strip::show);
        }
    }

    /** A transport need not notice an outage, but may report it in no other way than this. */
    private static boolean tryToShow(Strip strip) {
        try {
            strip.show();
            return true;
        } catch (DeviceException outage) {
            return false;
        }
    }
}
