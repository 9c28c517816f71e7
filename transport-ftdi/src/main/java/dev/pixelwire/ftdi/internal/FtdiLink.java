package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.transport.Link;
import org.jspecify.annotations.Nullable;

/** Sends frames to one cable, and finds its way back to that cable after a time-out or a replug. */
final class FtdiLink implements Link {
    private final Driver driver;
    private final String identity;
    private final Plan plan;
    private final CommandBuffer commands;
    private @Nullable MpsseChannel channel;

    private FtdiLink(Driver driver, String serial, Plan plan) {
        this.driver = driver;
        this.plan = plan;
        identity = Cables.claim(driver, serial);
        commands = new CommandBuffer(plan.frameBytes(), plan.chip().signal().idlesHigh());
    }

    static FtdiLink open(Driver driver, String serial, Plan plan) {
        FtdiLink link = new FtdiLink(driver, serial, plan);
        try {
            link.connect();
            return link;
        } catch (RuntimeException failure) {
            link.close();
            throw failure;
        }
    }

    private MpsseChannel connect() {
        channel = MpsseChannel.open(Cables.open(driver, identity, plan), plan, this::pause);
        return channel;
    }

    @Override
    public void write(byte[] frame) {
        int size = commands.fill(frame);
        if (channel == null) {
            send(connect(), size, false);
        } else {
            send(channel, size, true);
        }
    }

    private void send(MpsseChannel open, int size, boolean handleMayBeStale) {
        try {
            open.exchange(commands.memory(), size);
        } catch (DeviceException failure) {
            if (handleMayBeStale && open.isDead()) {
                // However the driver reports an unplug: if the cable is back, the whole frame can still go out.
                dropChannel();
                send(connect(), size, false);
                return;
            }
            restart(open, failure);
            throw failure;
        }
    }

    /** The MPSSE may still wait for the rest of the frame, with the data pin at any level. */
    private void restart(MpsseChannel open, DeviceException failure) {
        try {
            open.start();
        } catch (DeviceException again) {
            failure.addSuppressed(again);
            dropChannel();
        }
    }

    private void dropChannel() {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }

    @Override
    public void close() {
        dropChannel();
        commands.close();
        Cables.release(identity);
    }
}
