package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Verdict;
import dev.pixelwire.sim.internal.Resolution;
import dev.pixelwire.sim.internal.recording.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Takes a recording through its three readings. A channel that the user did not name is -1. */
public record Analysis(Recording recording, int dataChannel, int clockChannel, DoubleConsumer progress) {
    private static final int READINGS = 3;

    public record Survey(
            String dataChannel,
            Optional<String> clockChannel,
            double resolutionNanos,
            List<Findings> accepting,
            Optional<String> timing) {}

    public Findings decode(ChipProfile chip, Consumer<Findings.Frame> listener) {
        if (chip.signal() instanceof SingleWire && clockChannel >= 0) {
            throw recording.refusal(chip + " has no clock line", "Name no clock channel, or another part.");
        }
        Overview overview = Overview.of(recording, reading(0));
        Wires wires = chip.signal() instanceof TwoWire
                ? chooser(overview).twoWire()
                : chooser(overview).singleWire();
        Part part = part(chip, wires, overview.resolution());
        Runs.read(overview, wires, List.of(part.counter()), reading(1));
        Part.Judge judge = part.judge(listener);
        try {
            Runs.read(overview, wires, List.of(judge.line()), reading(2));
        } catch (Reading.TooLong tooLong) {
            throw recording.refusal(
                    "as " + chip + " reads it, a frame goes on for over " + Strip.MAX_LENGTH + " pixels",
                    "Check the part and the channels.");
        }
        progress.accept(1);
        return judge.findings();
    }

    public Survey survey(List<ChipProfile> chips) {
        Overview overview = Overview.of(recording, reading(0));
        Wires wires = chooser(overview).either();
        Resolution resolution = overview.resolution();
        List<Part> parts = chips.stream()
                .filter(chip -> (chip.signal() instanceof TwoWire) == (wires.clock() != null))
                .map(chip -> part(chip, wires, resolution))
                .toList();
        MeasuredTiming timing = new MeasuredTiming(wires, resolution);
        List<Line> counters = new ArrayList<>(List.of(timing));
        parts.forEach(part -> counters.add(part.counter()));
        Runs.read(overview, wires, counters, reading(1));
        List<Candidate> candidates = parts.stream()
                .map(part -> new Candidate(part.judge(frame -> {})))
                .toList();
        Runs.read(overview, wires, candidates, reading(2));
        progress.accept(1);
        return new Survey(
                wires.data().name,
                Optional.ofNullable(wires.clock()).map(clock -> clock.name),
                resolution.stepNanos(),
                candidates.stream()
                        .filter(candidate -> !candidate.isOut)
                        .map(candidate -> candidate.judge.findings())
                        .filter(found -> found.verdict() != Verdict.OUTSIDE
                                && found.frames().whole() > 0)
                        .toList(),
                timing.text());
    }

    private Wires.Chooser chooser(Overview overview) {
        return new Wires.Chooser(recording, overview.channels, dataChannel, clockChannel);
    }

    private DoubleConsumer reading(int index) {
        return fraction -> progress.accept((index + Math.min(1, fraction)) / READINGS);
    }

    private static Part part(ChipProfile chip, Wires wires, Resolution resolution) {
        if (chip.signal() instanceof SingleWire signal) {
            return new SingleWirePart(chip, signal, wires, resolution);
        }
        TwoWire signal = (TwoWire) chip.signal();
        return signal.survivesPauses()
                ? new MarkerPart(chip, signal, wires, resolution)
                : new PausePart(chip, signal, wires, resolution);
    }

    /** A part in a survey, which stops reading at its first fault. */
    private static final class Candidate implements Line {
        final Part.Judge judge;
        private final Line line;
        boolean isOut;

        Candidate(Part.Judge judge) {
            this.judge = judge;
            line = judge.line();
        }

        @Override
        public void begin(boolean high, double startNanos, double nanos) {
            line.begin(high, startNanos, nanos);
        }

        @Override
        public void run(boolean high, boolean data, double startNanos, double nanos) {
            take(false, high, data, startNanos, nanos);
        }

        @Override
        public void end(boolean high, boolean data, double startNanos, double nanos) {
            take(true, high, data, startNanos, nanos);
        }

        private void take(boolean isLast, boolean high, boolean data, double startNanos, double nanos) {
            if (isOut) {
                return;
            }
            try {
                if (isLast) {
                    line.end(high, data, startNanos, nanos);
                } else {
                    line.run(high, data, startNanos, nanos);
                }
                isOut = judge.isRuledOut();
            } catch (Reading.TooLong tooLong) {
                isOut = true;
            }
        }
    }
}
