package dev.pixelwire.sim;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.internal.capture.Findings;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** How a {@link Capture} compares with one part's datasheet. A frame cut by its start or end is no fault. */
public final class CaptureReport {
    private final Findings found;

    CaptureReport(Findings found) {
        this.found = found;
    }

    /** Returns the part. */
    public ChipProfile chip() {
        return found.chip();
    }

    /** Returns the channel that was read as the data line. */
    public String dataChannel() {
        return found.dataChannel();
    }

    /** Returns the channel that was read as the clock, for a two-wire part. */
    public Optional<String> clockChannel() {
        return found.clockChannel();
    }

    /**
     * Returns the time between samples, by which a pulse may be longer or shorter than it reads. If the file does not
     * state it, it is the longest step that all edges fall on. It is 0 for a recording made by {@code sim:}.
     */
    public double resolutionNanos() {
        return found.resolutionNanos();
    }

    /** Returns whether a single wire is the other way up from what the part takes. It was read as if it were not. */
    public boolean isInverted() {
        return found.inverted();
    }

    /** Returns how many whole frames there are. */
    public long frames() {
        return found.frames().whole();
    }

    /** Returns the pixels of the usual frame; 0 if that cannot be told. */
    public int length() {
        return found.frames().length();
    }

    /** Returns how many of the whole frames have another length, which no datasheet forbids. */
    public long framesOfOtherLength() {
        return found.frames().ofOtherLength();
    }

    /** Returns the mean frames a second, broken ones included, if there are two or more. */
    public OptionalDouble frameRate() {
        return found.frames().rate();
    }

    /**
     * Returns what is doubtful but no certain fault, in words that may change: bits sampled too coarsely to tell a 0
     * from a 1, say, or frames that look like the pieces of longer ones.
     */
    public List<String> warnings() {
        return found.warnings();
    }

    /** Returns each kind of pulse that occurs. A two-wire part has only its clock's period and perhaps a reset. */
    public List<Pulse> pulses() {
        return found.pulses().stream().map(Pulse::new).toList();
    }

    /** Returns the first 1,000 faults, by time. Each is certain, although its cause is only likely. */
    public List<Fault> faults() {
        return found.faults().stream().map(Fault::new).toList();
    }

    /** Returns how many faults there are in all. The pulses of one kind that are outside in one frame count once. */
    public long faultCount() {
        return found.faultCount();
    }

    /** Returns {@code OUTSIDE} if there is a fault, and {@code INSIDE} only if a whole frame and every pulse are. */
    public Verdict verdict() {
        return found.verdict();
    }

    /**
     * Returns an estimate of the sample rate that would tell, if this one cannot. No rate tells for a pulse that lies
     * on the very edge of its window.
     */
    public OptionalLong neededSampleHz() {
        return found.neededHz();
    }

    @Override
    public String toString() {
        return frames() + " frames of " + length() + " x " + chip() + ": " + verdict();
    }

    /** The likely cause of a fault. More may be added. */
    public enum Cause {
        /** The sender stopped in mid-frame, for long enough to latch or for longer than a bit may take. */
        PAUSE,
        /** The next frame came before this one had latched. */
        SHORT_RESET,
        /** Noise or ringing added or hid an edge. */
        GLITCH,
        /** The bits became faster or slower. */
        CLOCK_CHANGED,
        /** Pulses are outside their windows for none of those reasons, as when they are meant for another part. */
        TIMING,
        /** The bits do not make whole pixels, or fixed bits or a checksum are wrong. */
        FORMAT
    }

    /** All pulses of one kind. On an inverted line "high" means the active level. */
    public static final class Pulse {
        private final Findings.Pulse pulse;

        private Pulse(Findings.Pulse pulse) {
            this.pulse = pulse;
        }

        /** Returns which part of the waveform these are. */
        public Plan.Pulse.Kind kind() {
            return pulse.kind();
        }

        /** Returns the shortest reading. */
        public double shortestNanos() {
            return pulse.shortest();
        }

        /** Returns the longest reading. */
        public double longestNanos() {
            return pulse.longest();
        }

        /** Returns what the datasheet allows. */
        public Window window() {
            return pulse.window();
        }

        /** Returns what the readings prove at the recording's resolution. */
        public Verdict verdict() {
            return pulse.verdict();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%s %.1f-%.1f ns: %s", kind(), shortestNanos(), longestNanos(), verdict());
        }
    }

    /** Something in the recording that the datasheet does not allow. */
    public static final class Fault {
        private final Findings.Fault fault;

        private Fault(Findings.Fault fault) {
            this.fault = fault;
        }

        /** Returns when it happened, on the file's own clock. */
        public Duration time() {
            return Duration.ofNanos(Math.round(fault.atNanos()));
        }

        /** Returns its frame's {@link CapturedFrame#index}; -1 for the frame that the recording's start cuts. */
        public long frame() {
            return fault.frame();
        }

        /** Returns the pixel that was being sent, from 0; in frame -1, counted from the recording's start. */
        public int pixel() {
            return fault.pixel();
        }

        /** Returns the likely cause. */
        public Cause cause() {
            return fault.cause();
        }

        /** Returns where it is and what was seen, in words that may change. */
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "at %.6f ms, %s: %s",
                    fault.atNanos() / 1e6,
                    frame() < 0 ? "before the first frame" : "frame " + frame() + ", pixel " + pixel(),
                    fault.detail());
        }
    }
}
