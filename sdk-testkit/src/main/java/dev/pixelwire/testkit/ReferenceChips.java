package dev.pixelwire.testkit;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;

/** A made-up chip of each kind of signal, so that the transport contract needs no chip plugin. */
final class ReferenceChips {
    static final ChipProfile SINGLE_WIRE = chip("single-wire", pulses().build(), FrameFormat.of("GRB", 8));

    static final ChipProfile INVERTED = chip("inverted", pulses().inverted().build(), FrameFormat.of("RGB", 8));

    static final ChipProfile PAUSE_LATCHED = chip(
            "pause-latched",
            TwoWire.of(20_000_000, 1_000_000).withLatchPause(Duration.ofNanos(500_000)),
            FrameFormat.of("RGB", 8));

    /** Its pause is long enough to time. */
    static final ChipProfile SLOW_TO_LATCH = chip(
            "slow-to-latch",
            TwoWire.of(20_000_000, 1_000_000).withLatchPause(Duration.ofNanos(5_300_000)),
            FrameFormat.of("RGB", 8));

    static final ChipProfile TWO_WIRE = chip(
            "two-wire",
            TwoWire.of(20_000_000, 4_000_000),
            FrameFormat.of(
                            Field.constant(8, 0xff),
                            Field.channel(8, Channel.BLUE),
                            Field.channel(8, Channel.GREEN),
                            Field.channel(8, Channel.RED))
                    .withHeader(Field.zeros(32)));

    private ReferenceChips() {}

    private static SingleWire.Builder pulses() {
        return SingleWire.builder()
                .zero(Window.nanos(200, 450), Window.nanos(700, 1100))
                .one(Window.nanos(550, 950), Window.nanos(250, 750))
                .reset(Duration.ofNanos(80_000));
    }

    private static ChipProfile chip(String name, Signal signal, FrameFormat format) {
        return ChipProfile.builder("reference-" + name)
                .signal(signal)
                .format(format)
                .currents(Currents.idle(1).with(20, Channel.RED, Channel.GREEN, Channel.BLUE))
                .build();
    }
}
