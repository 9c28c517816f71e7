package dev.pixelwire.sim.internal;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.List;

/** {@code null:} encodes as for an FT232H, drops the bytes and never waits. */
public final class NullTransport implements TransportPlugin {
    @Override
    public String scheme() {
        return "null";
    }

    @Override
    public Port port(Address address) {
        Pretence.requireNoTarget(address);
        return new Sink();
    }

    @Override
    public List<Device> devices() {
        return List.of(Device.of("null:", "drops every frame, for profiling"));
    }

    private static final class Sink implements Port, Link {
        @Override
        public Capabilities capabilities(Signal signal) {
            return Pretence.capabilities(signal);
        }

        @Override
        public Link open(Plan plan) {
            return this;
        }

        @Override
        public void write(byte[] frame) {}

        @Override
        public void pause(long nanos) {}

        @Override
        public void close() {}

        @Override
        public String toString() {
            return "null:";
        }
    }
}
