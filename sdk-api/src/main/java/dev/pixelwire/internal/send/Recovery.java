package dev.pixelwire.internal.send;

import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.Scheduler;
import java.util.function.Consumer;

/**
 * What an output does about faults.
 *
 * @param retry whether it rides them out, in place of throwing them
 * @param listener is told of those that are not thrown
 * @param scheduler times its tries and repeats
 */
public record Recovery(boolean retry, Consumer<String> listener, Scheduler scheduler) {
    void warn(String warning) {
        try {
            listener.accept(warning);
        } catch (Throwable failure) {
            // It is no fault of the device, and there may be no caller to throw it to.
            Log.warn("The warning listener threw " + failure + " when it was told: " + warning);
        }
    }
}
