package dev.pixelwire.ftdi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.concurrent.TimeUnit;

/** An open libftdi1 context. */
final class LibftdiConnection extends Connection {
    private final Pointer context;
    private final Pointer usbHandle;
    private final byte outEndpoint;
    private final Memory taken = new Memory(4);
    private final Memory reply = new Memory(1);
    private int timeoutMillis;

    LibftdiConnection(Cable cable, Pointer context) {
        super(cable);
        this.context = context;
        usbHandle = context.getPointer(Libftdi.USB_HANDLE);
        outEndpoint = (byte) (2 + 2 * cable.index());
    }

    @Override
    void enterMpsse(int timeoutMillis) {
        this.timeoutMillis = timeoutMillis;
        context.setInt(Libftdi.READ_TIMEOUT, timeoutMillis);
        context.setInt(Libftdi.WRITE_TIMEOUT, timeoutMillis);
        check("ftdi_usb_reset", Libftdi.ftdi_usb_reset(context));
        purge();
        check("ftdi_set_event_char", Libftdi.ftdi_set_event_char(context, (byte) 0, (byte) 0));
        check("ftdi_set_error_char", Libftdi.ftdi_set_error_char(context, (byte) 0, (byte) 0));
        check("ftdi_set_latency_timer", Libftdi.ftdi_set_latency_timer(context, LATENCY_MILLIS));
        check("ftdi_setflowctrl", Libftdi.ftdi_setflowctrl(context, FLOW_RTS_CTS));
        check("ftdi_set_bitmode", Libftdi.ftdi_set_bitmode(context, (byte) 0, MODE_RESET));
        check("ftdi_set_bitmode", Libftdi.ftdi_set_bitmode(context, (byte) 0, MODE_MPSSE));
    }

    @Override
    void purge() {
        check("ftdi_usb_purge_buffers", Libftdi.ftdi_usb_purge_buffers(context));
    }

    /** Not {@code ftdi_write_data}: it cuts a frame into transfers, and gives neither cause nor count on failure. */
    @Override
    void write(Pointer bytes, int count) {
        taken.setInt(0, 0);
        int status = Libusb.libusb_bulk_transfer(usbHandle, outEndpoint, bytes, count, taken, timeoutMillis);
        if (status < 0 && status != Libusb.ERROR_TIMEOUT) {
            throw failed("libusb_bulk_transfer", Libusb.errorName(status));
        }
    }

    @Override
    int taken() {
        return taken.getInt(0);
    }

    /** A read gives 0 each time that the chip's latency timer runs out with nothing to send. */
    @Override
    int read() {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        // One more try after the deadline, since this process may have been stopped while the reply came.
        for (int late = 0; late < 2; late += System.nanoTime() - deadline > 0 ? 1 : 0) {
            int count = Libftdi.ftdi_read_data(context, reply, 1);
            if (count == Libusb.ERROR_TIMEOUT) {
                break;
            }
            check("ftdi_read_data", count);
            if (count == 1) {
                return reply.getByte(0) & 0xff;
            }
        }
        return NO_REPLY;
    }

    @Override
    boolean isDead() {
        return Libftdi.ftdi_set_latency_timer(context, LATENCY_MILLIS) < 0;
    }

    private void check(String call, int status) {
        if (status < 0) {
            throw failed(call, Libftdi.ftdi_get_error_string(context) + ", status " + status);
        }
    }

    /** The channel is not given back to the serial driver, which would reset it and let the data pin float. */
    @Override
    public void close() {
        Libftdi.ftdi_usb_close(context);
        Libftdi.ftdi_free(context);
        taken.close();
        reply.close();
    }
}
