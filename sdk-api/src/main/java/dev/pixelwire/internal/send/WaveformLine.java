package dev.pixelwire.internal.send;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.transport.Link;
import java.util.Optional;

/** A waveform link, with latch pauses, the chip's opening bytes and waking. */
final class WaveformLine implements Line {
    private final Link link;
    private final long pauseNanos;
    private final Optional<byte[]> opening;
    private final int framesLostOnWake;
    private final boolean hasGainsInTrailer;

    // Both are true at first, since another program may have left the chain in any state.
    private boolean mayBeAsleep = true;
    private boolean mayBeOutOfStep = true;

    WaveformLine(Plan plan, long pauseNanos, Optional<byte[]> opening) {
        this.pauseNanos = pauseNanos;
        this.opening = opening;
        framesLostOnWake = plan.chip().framesLostOnWake();
        Currents currents = plan.chip().currents();
        hasGainsInTrailer = currents.channels().stream()
                .flatMap(channel -> currents.gain(channel).stream())
                .anyMatch(plan.chip().format().trailer()::contains);
        link = plan.port().open(plan);
    }

    @Override
    public void send(OutgoingFrame frame) {
        int copies = mayBeAsleep && !frame.standby ? 1 + framesLostOnWake : 1;
        try {
            if (mayBeOutOfStep && opening.isPresent()) {
                write(opening.get());
            }
            for (int copy = 0; copy < copies; copy++) {
                write(frame.bytes);
            }
        } catch (RuntimeException failure) {
            // A frame cut short has put pixel bits where the trailer belongs: the standby bit, or gains that overheat.
            mayBeAsleep = true;
            mayBeOutOfStep = true;
            throw hasGainsInTrailer ? Failures.afterCleanUp(failure, () -> write(frame.bytes)) : failure;
        }
        mayBeAsleep = frame.standby;
        mayBeOutOfStep = false;
    }

    private void write(byte[] samples) {
        try {
            link.write(samples);
        } catch (RuntimeException failure) {
            throw Failures.afterCleanUp(failure, this::latch);
        }
        latch();
    }

    private void latch() {
        if (pauseNanos > 0) {
            link.pause(pauseNanos);
        }
    }

    @Override
    public void close() {
        link.close();
    }
}
