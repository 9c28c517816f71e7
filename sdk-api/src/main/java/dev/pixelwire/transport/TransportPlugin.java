package dev.pixelwire.transport;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import java.util.List;
import java.util.Set;

/**
 * A way to reach LEDs, chosen by an address's scheme. Give the class a public constructor without arguments that loads
 * no native code, and name it in {@code META-INF/services/dev.pixelwire.transport.TransportPlugin} and in the {@code
 * provides} clause of its module, if it has one.
 */
public interface TransportPlugin {
    /** Returns the scheme, in lower case and without the colon. */
    String scheme();

    /**
     * Returns the port at an address. It needs no device yet, so that users can plan without one.
     *
     * @throws ConfigurationException if the address's target or an option's value is malformed
     */
    Port port(Address address);

    /** Returns the lower-case address options that {@link #port} reads. The SDK refuses others, beside its own. */
    default Set<String> options() {
        return Set.of();
    }

    /** Returns whether this plugin yields its scheme to any other that claims it, in place of an error. */
    default boolean givesWay() {
        return false;
    }

    /**
     * Lists what is attached.
     *
     * @throws DeviceException if that cannot be found out
     */
    default List<Device> devices() {
        return List.of();
    }

    /** Reports on drivers and system settings for {@code pixelwire doctor}, without throwing for what it finds. */
    default List<Finding> diagnose() {
        return List.of();
    }
}
