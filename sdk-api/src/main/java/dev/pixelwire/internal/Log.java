package dev.pixelwire.internal;

/** The SDK's one logger. */
public final class Log {
    private Log() {}

    public static void warn(String message) {
        try {
            System.getLogger("dev.pixelwire").log(System.Logger.Level.WARNING, message);
        } catch (LinkageError noLogging) {
            // Java's logging cannot start under LANG=C in a working directory whose name is not ASCII.
            System.err.println("WARNING: " + message);
        }
    }
}
