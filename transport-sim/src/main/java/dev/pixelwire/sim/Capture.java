package dev.pixelwire.sim;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.sim.internal.capture.Analysis;
import dev.pixelwire.sim.internal.recording.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A logic analyser's recording of a strip's wires, read as the simulator's chips would read it. It may be a sigrok
 * session ({@code .sr}), a VCD, or Saleae Logic's export of digital data as CSV.
 *
 * <pre>{@code
 * CaptureReport report = Capture.of(Path.of("ring.sr")).decode(Plugins.load().chip("ws2812b"));
 * report.faults().forEach(System.out::println);
 * }</pre>
 *
 * <p>A capture is immutable and holds no open file. Each decoding streams the file, in 16 MiB of memory and what one
 * frame takes. A file may have 64 channels and frames of {@link dev.pixelwire.Strip#MAX_LENGTH} pixels, and a
 * session may unpack to 16 GiB. One that is missing, broken, foreign or over a limit is refused with a {@link
 * ConfigurationException}, by whichever method comes to the fault.
 */
public final class Capture {
    private static final int UNNAMED = -1;

    private final Recording recording;
    private final int data;
    private final int clock;
    private final DoubleConsumer progress;

    private Capture(Recording recording, int data, int clock, DoubleConsumer progress) {
        if (data != UNNAMED && data == clock) {
            throw recording.refusal(
                    "'" + recording.channels().get(data) + "' cannot be both data and clock", "Name two channels.");
        }
        this.recording = recording;
        this.data = data;
        this.clock = clock;
        this.progress = progress;
    }

    /** Reads a file's header. Its content tells its format, not its name. */
    public static Capture of(Path file) {
        return new Capture(Recording.of(file), UNNAMED, UNNAMED, fraction -> {});
    }

    /** Returns the names of the digital channels. */
    public List<String> channels() {
        return recording.channels();
    }

    /** Returns a capture with this data line. Without one, decoding finds it, or refuses if several would do. */
    public Capture withDataChannel(String name) {
        return new Capture(recording, indexOf(name), clock, progress);
    }

    /** Returns a capture with this clock line. Without one, decoding finds it, or refuses if several would do. */
    public Capture withClockChannel(String name) {
        return new Capture(recording, data, indexOf(name), progress);
    }

    /** Returns a capture that tells how far each decoding has come, from 0 to 1, often and on the decoding thread. */
    public Capture withProgress(DoubleConsumer listener) {
        return new Capture(recording, data, clock, requireNonNull(listener, "listener"));
    }

    private int indexOf(String name) {
        List<String> names = channels();
        boolean isExact = names.contains(name);
        int[] found = IntStream.range(0, names.size())
                .filter(i -> isExact ? names.get(i).equals(name) : names.get(i).equalsIgnoreCase(name))
                .toArray();
        if (found.length == 0) {
            throw recording.refusal(
                    "it has no channel '" + name + "'", "Name one of '" + String.join("', '", names) + "'.");
        }
        if (found.length > 1) {
            throw recording.refusal(
                    "it has " + found.length + " channels called '" + name + "'", "Rename one, and save it again.");
        }
        return found[0];
    }

    /** Judges the recording against a part's datasheet. */
    public CaptureReport decode(ChipProfile chip) {
        return decode(chip, frame -> {});
    }

    /** Like {@link #decode(ChipProfile)}, and hands over each whole frame as it is read. */
    public CaptureReport decode(ChipProfile chip, Consumer<CapturedFrame> frames) {
        requireNonNull(frames, "frames");
        return new CaptureReport(analysis().decode(chip, frame -> frames.accept(new CapturedFrame(frame))));
    }

    /** Finds which of these parts would accept the recording, and measures its timing. */
    public CaptureSurvey survey(List<ChipProfile> chips) {
        return new CaptureSurvey(analysis().survey(chips));
    }

    private Analysis analysis() {
        return new Analysis(recording, data, clock, progress);
    }
}
