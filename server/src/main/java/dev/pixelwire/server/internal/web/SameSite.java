package dev.pixelwire.server.internal.web;

import com.sun.net.httpserver.Headers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps other sites from using the page through a visitor's browser. Origin tells of a request that they make to our
 * address; Host tells of one to a name of theirs that they have pointed at us. That trick needs a name, so any IP
 * address will do as a host.
 */
public final class SameSite {
    private static final Pattern NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,252}");
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9_.-]+?)\\.?(:\\d{1,5})?");
    private static final Pattern NUMERIC = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");

    private final Set<String> names = new HashSet<>();
    private final Optional<String> localName;

    public SameSite(List<String> furtherNames) {
        this(MachineName.find(), furtherNames);
    }

    SameSite(Optional<String> machine, List<String> furtherNames) {
        Optional<String> firstLabel = machine.map(name -> name.split("\\.", -1)[0]);
        localName = firstLabel.map(label -> label + ".local");
        names.add("localhost");
        names.addAll(furtherNames);
        machine.ifPresent(names::add);
        firstLabel.ifPresent(names::add);
        localName.ifPresent(names::add);
    }

    /** Returns a user's host name in the form in which it is compared. */
    public static String checkName(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        if (!isName(lower)) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a host name. Give one such as leds.lan, without http:// or a port.");
        }
        return lower;
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Returns the name that mDNS gives this machine. */
    Optional<String> localName() {
        return localName;
    }

    /** Checks a request. A link on another site may lead to the page itself, since loading that changes nothing. */
    void check(Headers headers, boolean loadsPage) throws Refusal {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        Matcher parts = HOST.matcher(host);
        if (!parts.matches()) {
            throw new Refusal(400, "The request needs one valid Host header.");
        }
        String name = parts.group(1);
        if (!names.contains(name) && !NUMERIC.matcher(name).matches()) {
            throw new Refusal(
                    403,
                    "This controller does not answer to the name " + name
                            + ". Use its IP address, or if the name is yours start it with --web-host " + name + ".");
        }
        boolean ownOrigin = headers.getOrDefault("Origin", List.of()).stream()
                // https, for a proxy in front that adds TLS.
                .allMatch(origin ->
                        origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host));
        boolean ownSite = headers.getOrDefault("Sec-Fetch-Site", List.of()).stream()
                .allMatch(site -> site.equals("same-origin") || site.equals("none"));
        if (!ownOrigin || !(ownSite || loadsPage)) {
            throw new Refusal(403, "Another site may not use this controller. Open its own page.");
        }
    }
}
