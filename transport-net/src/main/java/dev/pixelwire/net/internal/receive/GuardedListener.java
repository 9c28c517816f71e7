package dev.pixelwire.net.internal.receive;

import dev.pixelwire.internal.Log;
import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.ReceivedFrame;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.Source;

/** Keeps an app's listener from stopping the receiver by throwing, and from being called after closing. */
final class GuardedListener implements Receiver.Listener {
    private final Receiver.Listener listener;
    private volatile boolean silenced;
    private boolean warned;

    GuardedListener(Receiver.Listener listener) {
        this.listener = listener;
    }

    void silence() {
        silenced = true;
    }

    @Override
    public void frame(Source source, ReceivedFrame frame) {
        try {
            if (!silenced) {
                listener.frame(source, frame);
            }
        } catch (RuntimeException failure) {
            warn(failure);
        }
    }

    @Override
    public void ended(Source source) {
        try {
            if (!silenced) {
                listener.ended(source);
            }
        } catch (RuntimeException failure) {
            warn(failure);
        }
    }

    @Override
    public void ignored(Ignored what) {
        try {
            if (!silenced) {
                listener.ignored(what);
            }
        } catch (RuntimeException failure) {
            warn(failure);
        }
    }

    private void warn(RuntimeException failure) {
        if (!warned) {
            warned = true;
            StackTraceElement[] trace = failure.getStackTrace();
            Log.warn("The receiver's listener threw " + failure + (trace.length == 0 ? "" : " at " + trace[0])
                    + ". Receiving goes on, and further exceptions are not logged.");
        }
    }
}
