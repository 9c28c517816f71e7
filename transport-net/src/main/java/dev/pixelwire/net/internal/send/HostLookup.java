package dev.pixelwire.net.internal.send;

import dev.pixelwire.DeviceException;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A host's newest known address. A name is looked up again and again, since a controller's lease may change. */
final class HostLookup implements AutoCloseable {
    private static final Duration UNTIL_FOUND = Duration.ofMillis(500);
    private static final Duration ONCE_FOUND = Duration.ofSeconds(5);

    private final Endpoint endpoint;
    private final Errand errand;
    private volatile @Nullable InetSocketAddress address;
    private volatile boolean answered;

    HostLookup(Endpoint endpoint) {
        this.endpoint = endpoint;
        address = endpoint.literal().orElse(null);
        errand = new Errand("look-up of " + endpoint.host(), this::lookUp);
        if (address == null) {
            errand.start();
        }
    }

    private Duration lookUp() {
        try {
            address = endpoint.resolve();
            return ONCE_FOUND;
        } catch (DeviceException notFound) {
            // An earlier address stays: the name server may be down and the controller not.
            answered = true;
            return address == null ? UNTIL_FOUND : ONCE_FOUND;
        }
    }

    /** Returns the address or throws, at once. */
    InetSocketAddress address() {
        InetSocketAddress known = address;
        if (known == null) {
            throw endpoint.unresolved(answered ? "was not found" : "is still being looked up");
        }
        return known;
    }

    @Override
    public void close() {
        errand.close();
    }
}
