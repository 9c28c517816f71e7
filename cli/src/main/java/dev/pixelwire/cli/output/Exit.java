package dev.pixelwire.cli.output;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.PixelwireException;
import java.util.Map;

/** The exit codes, and the message and code that each failure gets. */
public final class Exit {
    public static final int FAILED = 1;
    public static final int WRONG_CALL = 2;

    /** EX_CONFIG of sysexits.h, which systemd shows by that name. */
    private static final int WRONG_SETTINGS = 78;

    private Exit() {}

    /**
     * Reports a file of settings that cannot be read. That is {@link #FAILED}, like a device's fault, except for a
     * service: its manager has to tell them apart, since only one is worth a restart.
     */
    public static int unreadableSettings(Terminal terminal, DeviceException failure, Map<String, String> environment) {
        int code = failed(terminal, failure);
        return "1".equals(environment.get("PIXELWIRE_SERVICE")) ? WRONG_SETTINGS : code;
    }

    public static int failed(Terminal terminal, Throwable failure) {
        if (failure instanceof PixelwireException known) {
            boolean pluginMayHelp = failure instanceof ConfigurationException wrong
                    && wrong.reason() == ConfigurationException.Reason.UNKNOWN_CHIP;
            terminal.error(known.problem()
                    + System.lineSeparator()
                    + known.cure()
                    + (pluginMayHelp ? " --plugins DIR loads one." : ""));
            return failure instanceof ConfigurationException ? WRONG_CALL : FAILED;
        }
        if (failure instanceof IllegalArgumentException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return WRONG_CALL;
        }
        terminal.error(
                failure instanceof OutOfMemoryError
                        ? "Java ran out of memory. Give it more with -Xmx, or use a smaller picture."
                        : "Unexpected failure, in Pixelwire or a plugin: " + failure + ". Please report it.");
        return FAILED;
    }
}
