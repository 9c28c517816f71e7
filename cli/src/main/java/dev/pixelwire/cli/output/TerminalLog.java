package dev.pixelwire.cli.output;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Prints what libraries and plugins log in the command's own form. Java loads it only when something is logged. */
public final class TerminalLog extends System.LoggerFinder {
    @Override
    public System.Logger getLogger(String name, Module module) {
        return new Printer(name);
    }

    private record Printer(String getName) implements System.Logger {
        @Override
        public boolean isLoggable(Level level) {
            return level.getSeverity() >= Level.INFO.getSeverity();
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
            if (isLoggable(level)) {
                Terminal.system()
                        .note((level == Level.INFO ? "" : "warning: ")
                                + message
                                + (thrown == null ? "" : ": " + thrown));
            }
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
            if (isLoggable(level)) {
                String message = values == null || values.length == 0 ? format : MessageFormat.format(format, values);
                log(level, bundle, message, (Throwable) null);
            }
        }
    }
}
