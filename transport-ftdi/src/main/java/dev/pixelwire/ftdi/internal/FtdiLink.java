package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.internal.Log;
import dev.pixelwire.transport.Link;
import org.jspecify.annotations.Nullable;

/** Sends frames to one cable, and finds its way back to that cable after a time-out or a replug. */
final class FtdiLink implements Link {
    private final Driver driver;
    private final String identity;
    private final Plan plan;
    private CommandBuffer commands;
    private @Nullable Recoder recoder;
    private @Nullable MpsseChannel channel;

    private FtdiLink(Driver driver, String serial, Plan plan) {
        this.driver = driver;
        this.plan = plan;
        identity = Cables.claim(driver, serial);
        commands = bufferFor(plan);
    }

    private static CommandBuffer bufferFor(Plan plan) {
        return new CommandBuffer(plan.frameBytes(), plan.chip().signal().idlesHigh());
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
        Cables.Opened opened = Cables.open(driver, identity, plan);
        MpsseChannel started = MpsseChannel.open(opened.connection(), opened.plan(), this::pause);
        channel = started;
        adopt(opened.plan());
        return started;
    }

    /** A cable may come back on a link of another speed. */
    private void adopt(Plan carried) {
        boolean isSlower = !carried.equals(plan);
        if (isSlower == (recoder != null)) {
            return;
        }
        recoder = isSlower ? new Recoder(plan, carried) : null;
        commands.close();
        commands = bufferFor(carried);
        if (isSlower) {
            Log.warn("ftdi:" + identity + " sends at " + carried.rate() + ", not at the planned " + plan.rate() + ". "
                    + String.join(" ", carried.warnings()));
        }
    }

    @Override
    public void write(byte[] frame) {
        if (channel == null) {
            send(connect(), frame, false);
        } else {
            send(channel, frame, true);
        }
    }

    private void send(MpsseChannel open, byte[] frame, boolean handleMayBeStale) {
        int size = commands.fill(recoder == null ? frame : recoder.recode(frame));
        try {
            open.exchange(commands.memory(), size);
        } catch (DeviceException failure) {
            if (handleMayBeStale && open.isDead()) {
                // However the driver reports an unplug: if the cable is back, the whole frame can still go out.
                dropChannel();
                send(connect(), frame, false);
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
