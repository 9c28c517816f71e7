package dev.pixelwire.mqtt.internal;

import dev.pixelwire.ConfigurationException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A broker's URL. No refusal repeats any of it, since a password may stand anywhere in a wrong one. */
public record BrokerAddress(boolean tls, @Nullable String user, String host, int port) {
    private static final String FORM = "Write it as mqtt://[USER@]HOST[:PORT], or with mqtts: for TLS.";
    private static final int LONGEST = 1024;

    /** Not java.net.URI, which refuses the underscores in containers' names. */
    private static final Pattern URL = Pattern.compile("(?i)mqtt(?<tls>s)?://(?:(?<user>[^:/?#\\s]+)@)?"
            + "(?:(?<name>[a-z0-9_][a-z0-9_.-]*)|\\[(?<ipv6>[0-9a-f.]*:[0-9a-f:.]+)])(?::(?<port>[0-9]{1,5}))?/?");

    public static BrokerAddress parse(String url) {
        if (url.length() > LONGEST) {
            throw refusal("The broker's URL has over " + LONGEST + " characters.", FORM);
        }
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw url.replaceFirst("^\\w+://", "").matches("(?s).*:.*@.*")
                    ? refusal(
                            "The broker's URL holds a password, where others could read it.",
                            "Put that in a file, and give --mqtt-password-file FILE; an app calls password().")
                    : refusal("The broker's URL is malformed.", FORM);
        }
        boolean tls = parts.group("tls") != null;
        int port = parts.group("port") != null ? Integer.parseInt(parts.group("port")) : tls ? 8883 : 1883;
        if (port < 1 || port > 65_535) {
            throw refusal("The broker's port is not from 1 to 65535.", FORM);
        }
        String user = parts.group("user");
        return new BrokerAddress(
                tls,
                user == null ? null : decode(user),
                parts.group(parts.group("name") != null ? "name" : "ipv6"),
                port);
    }

    private static String decode(String user) {
        if (!user.matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
            String plain = URLDecoder.decode(user.replace("+", "%2B"), StandardCharsets.UTF_8);
            if (plain.matches("\\P{C}+")) {
                return plain;
            }
        }
        throw refusal("The user in the broker's URL is malformed.", "Use printable characters, and write % as %25.");
    }

    public void checkPassword(char[] password) {
        if (user == null) {
            throw refusal("The broker's URL names no user for the password.", "Write it as mqtt://USER@HOST.");
        }
        if (password.length == 0 || password.length > LONGEST) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "The broker's password is empty or too long.",
                    "Give one of up to " + LONGEST + " characters, or none at all.");
        }
    }

    private static ConfigurationException refusal(String problem, String cure) {
        return new ConfigurationException(ConfigurationException.Reason.BAD_ADDRESS, problem, cure);
    }

    /** Leaves out the user, which some brokers take as a token. */
    @Override
    public String toString() {
        return (tls ? "mqtts://" : "mqtt://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
