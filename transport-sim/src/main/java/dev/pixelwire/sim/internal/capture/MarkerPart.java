package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.Violation.Rule;
import dev.pixelwire.sim.internal.Chips;
import dev.pixelwire.sim.internal.Decoder;
import dev.pixelwire.sim.internal.FrameSizes;
import dev.pixelwire.sim.internal.MarkerDecoder;
import dev.pixelwire.sim.internal.Resolution;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A clocked part whose frames are set apart by zeros. */
final class MarkerPart extends Clocks implements Part, Decoder.Events {
    /** Counts a frame's pixels. A trailer of ones looks like a white pixel, and is left out. */
    private static final class Words {
        private final int pixelsPerWord;
        private final int trailerWords;
        int count;
        private int onesAtEnd;

        Words(ChipProfile chip) {
            FrameFormat format = chip.format();
            ChipSettings defaults = ChipSettings.defaults(chip);
            pixelsPerWord = format.pixelsPerChip();
            boolean endsInOnes = format.trailer().stream()
                    .allMatch(field -> Integer.bitCount(
                                    field.kind() == Field.Kind.CONSTANT ? field.constant() : field.value(defaults))
                            == field.bits());
            trailerWords = endsInOnes ? format.trailerBits() / format.groupBits() : 0;
        }

        void add(boolean isAllOnes) {
            count = Math.min(count + 1, 2 * Strip.MAX_LENGTH);
            onesAtEnd = isAllOnes ? Math.min(onesAtEnd + 1, trailerWords) : 0;
        }

        /** Returns the frame's pixels, and starts the next. */
        int take() {
            int pixels = (count - onesAtEnd) * pixelsPerWord;
            count = 0;
            onesAtEnd = 0;
            return pixels;
        }
    }

    private final ChipProfile chip;
    private final Wires wires;
    private final Lengths lengths;
    private final Words words;
    private final MarkerDecoder decoder;

    MarkerPart(ChipProfile chip, TwoWire signal, Wires wires, Resolution resolution) {
        super(signal, resolution);
        this.chip = chip;
        this.wires = wires;
        lengths = new Lengths(new FrameSizes(chip));
        words = new Words(chip);
        decoder =
                new MarkerDecoder(chip, signal, new Chips(chip, 1, chip.format().channels()), this);
    }

    @Override
    public Line counter() {
        return this;
    }

    @Override
    void start(Rest before) {}

    @Override
    void bit(boolean value, double atNanos, double sinceNanos) {
        decoder.clock(value);
    }

    @Override
    void rest(Rest rest, double startNanos, double nanos) {}

    @Override
    void finish(Rest after, double startNanos, double nanos) {
        if (after != Rest.NONE) {
            lengths.frame(words.take(), false);
        }
    }

    @Override
    public void violation(Rule rule, double atNanos, Supplier<String> detail) {}

    @Override
    public void word(boolean isAllOnes) {
        words.add(isAllOnes);
    }

    @Override
    public void synced() {
        lengths.frame(words.take(), true);
    }

    @Override
    public Judge judge(Consumer<Findings.Frame> listener) {
        return new MarkerJudge(signal, wires, new Reading(chip, resolution, lengths, listener));
    }

    private static final class MarkerJudge extends ClockedJudge {
        private final MarkerDecoder decoder;
        private final Words words;
        private final FrameFormat format;

        /** The colours as they were sent; the decoder's chips show them only some clocks later. */
        private final Chips sent;

        private double nowNanos;
        private double frameStart = Double.NaN;
        private long strayBits;
        private boolean isSynced;
        private boolean isSpoiled;
        private boolean wasEverSpoiled;

        MarkerJudge(TwoWire signal, Wires wires, Reading reading) {
            super(signal, wires, reading);
            format = reading.chip.format();
            words = new Words(reading.chip);
            sent = new Chips(reading.chip, reading.chips.length(), format.channels());
            decoder = new MarkerDecoder(reading.chip, signal, reading.chips, this);
        }

        private int position() {
            return format.headerBits() + words.count * format.groupBits();
        }

        @Override
        void start(Rest before) {}

        @Override
        void bit(boolean value, double atNanos, double sinceNanos) {
            nowNanos = atNanos;
            if (value && Double.isNaN(frameStart)) {
                frameStart = atNanos;
            }
            period(sinceNanos, atNanos, position());
            decoder.clock(value);
        }

        @Override
        void rest(Rest rest, double startNanos, double nanos) {}

        @Override
        void finish(Rest after, double startNanos, double nanos) {
            int pixels = words.take();
            endFrame(pixels == reading.length ? pixels : 0);
        }

        @Override
        public void word(boolean isAllOnes) {
            words.add(isAllOnes);
        }

        @Override
        public void sent(int index, int[] values, Map<Field, Integer> settings) {
            sent.latch(index, values, settings);
        }

        @Override
        public void strayBit() {
            if (isSynced && words.count * format.pixelsPerChip() < reading.length) {
                spoil(() -> "a pixel does not begin with a 1");
            } else if (isSynced && ++strayBits > format.trailerBits() + 8L * format.paddingBytes(reading.length)) {
                spoil(() -> "more bits follow the last pixel than end a frame");
            }
        }

        @Override
        public void violation(Rule rule, double atNanos, Supplier<String> detail) {
            if (rule == Rule.FIELD) {
                spoil(detail);
            } else if (rule == Rule.RESET) {
                reading.log.fault(nowNanos, 0, Cause.SHORT_RESET, () -> "before this frame, " + detail.get());
            }
        }

        /** All that follows a slipped bit is wrong too, so a frame gets one such fault. */
        private void spoil(Supplier<String> detail) {
            if (!isSpoiled) {
                isSpoiled = true;
                wasEverSpoiled = true;
                reading.log.fault(
                        nowNanos,
                        position(),
                        Cause.FORMAT,
                        () -> detail.get() + ": a glitch slipped a clock, or the frame is for another part");
            }
        }

        @Override
        public void synced() {
            endFrame(words.take());
            isSynced = true;
        }

        private void endFrame(int pixels) {
            if (pixels > Strip.MAX_LENGTH) {
                throw new Reading.TooLong();
            }
            if (pixels == 0) {
                reading.log.cut(!isSynced);
            } else if (isSpoiled) {
                reading.log.spoiled(frameStart);
            } else {
                reading.log.burst(frameStart, nowNanos, reading.sizes.bits(pixels), Reading.colours(sent, pixels));
                reading.log.flush();
            }
            frameStart = Double.NaN;
            isSpoiled = false;
            strayBits = 0;
            nextFrame();
        }

        @Override
        boolean hasLostCount() {
            return wasEverSpoiled || super.hasLostCount();
        }
    }
}
