package dev.pixelwire.net.internal.send;

import dev.pixelwire.transport.TransportPlugin;
import java.util.Set;

/** What the four protocols' plugins have in common. Making one loads nothing of the network. */
public abstract class NetTransport implements TransportPlugin {
    private final String scheme;
    private final Set<String> options;

    protected NetTransport(String scheme, String... options) {
        this.scheme = scheme;
        this.options = Set.of(options);
    }

    @Override
    public final String scheme() {
        return scheme;
    }

    @Override
    public final Set<String> options() {
        return options;
    }

    /** Plugins for these schemes were possible before ours existed, and must keep working. */
    @Override
    public final boolean givesWay() {
        return true;
    }
}
