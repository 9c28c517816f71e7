package dev.pixelwire.sim;

import dev.pixelwire.sim.internal.capture.Analysis;
import java.util.List;
import java.util.Optional;

/** What a {@link Capture} of an unknown part shows. */
public final class CaptureSurvey {
    private final Analysis.Survey survey;

    CaptureSurvey(Analysis.Survey survey) {
        this.survey = survey;
    }

    /** Returns the channel that was read as the data line. */
    public String dataChannel() {
        return survey.dataChannel();
    }

    /** Returns the channel that was read as the clock, if there is one. */
    public Optional<String> clockChannel() {
        return survey.clockChannel();
    }

    /** Returns what {@link CaptureReport#resolutionNanos} does. */
    public double resolutionNanos() {
        return survey.resolutionNanos();
    }

    /** Returns a report for each part that finds a whole frame and no fault, in the order they were given. */
    public List<CaptureReport> accepting() {
        return survey.accepting().stream().map(CaptureReport::new).toList();
    }

    /**
     * Returns the measured timing as a Java expression for {@link dev.pixelwire.ChipProfile.Builder#signal}, in whole
     * lines. Its windows hold what the controller sent, give or take a sample; the part may accept more. It is empty
     * unless a single wire shows both a 0 and a 1, or a clock a whole period.
     */
    public Optional<String> timing() {
        return survey.timing();
    }
}
