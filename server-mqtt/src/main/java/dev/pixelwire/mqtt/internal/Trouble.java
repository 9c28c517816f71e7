package dev.pixelwire.mqtt.internal;

import com.hivemq.client.mqtt.exceptions.ConnectionClosedException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5DisconnectException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.util.Locale;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Puts the client library's failures into a cause and a cure. */
final class Trouble {
    static final String SILENT = "It does not answer. Check its host and port, and that it runs.";

    private Trouble() {}

    static String explain(Throwable failure) {
        // The deepest that we know is the most exact.
        String known = null;
        Throwable deepest = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String explained = explainOne(cause);
            known = explained == null ? known : explained;
            deepest = cause;
        }
        return known != null ? known : "The connection failed (" + detail(deepest) + "). Check the network.";
    }

    private static @Nullable String explainOne(Throwable cause) {
        if (cause instanceof Mqtt5ConnAckException refused) {
            var reason = refused.getMqttMessage().getReasonCode();
            return switch (reason) {
                case BAD_USER_NAME_OR_PASSWORD, NOT_AUTHORIZED ->
                    "It refuses the login. Check the URL's user and the password.";
                case UNSUPPORTED_PROTOCOL_VERSION -> "It does not speak MQTT 5. Use one that does, such as mosquitto.";
                default -> "It refuses the connection (" + words(reason) + "). See its log.";
            };
        }
        if (cause instanceof Mqtt5DisconnectException ended) {
            var reason = ended.getMqttMessage().getReasonCode();
            return switch (reason) {
                case SESSION_TAKEN_OVER ->
                    "Another server has the same id. Give each its own name and its own state file.";
                case KEEP_ALIVE_TIMEOUT -> SILENT;
                default -> "The connection was ended (" + words(reason) + "). See the broker's log.";
            };
        }
        if (cause instanceof Mqtt5SubAckException) {
            return "It refuses a subscription. Let the user read and write pixelwire/# and homeassistant/#.";
        }
        if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
            return "Its certificate is not trusted (" + detail(cause) + "). Add its authority to Java's trust store.";
        }
        if (cause instanceof GeneralSecurityException) {
            return "Its certificate is refused (" + detail(cause)
                    + "). Check its dates, and that it is for the URL's host.";
        }
        if (cause instanceof SSLException) {
            return "TLS failed. Check that this port is the broker's for TLS.";
        }
        if (cause instanceof UnknownHostException) {
            return "Its host's name is unknown. Check the spelling, or give its IP address.";
        }
        if (cause instanceof ConnectException) {
            return SILENT;
        }
        if (cause instanceof ConnectionClosedException) {
            return "It closed the connection. If that goes on, see its log, and check whether the port is for mqtt:"
                    + " or mqtts:.";
        }
        return null;
    }

    private static String words(Enum<?> reason) {
        return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String detail(Throwable cause) {
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }
}
