package dev.pixelwire.ftdi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;

/** An open D2XX handle. */
final class D2xxConnection extends Connection {
    private final Pointer handle;
    private final Memory count = new Memory(4);
    private final Memory reply = new Memory(1);
    private int taken;

    D2xxConnection(Cable cable, Pointer handle) {
        super(cable);
        this.handle = handle;
    }

    @Override
    void enterMpsse(int timeoutMillis) {
        check("FT_ResetDevice", D2xx.FT_ResetDevice(handle));
        purge();
        check("FT_SetUSBParameters", D2xx.FT_SetUSBParameters(handle, 65_536, 65_536));
        check("FT_SetChars", D2xx.FT_SetChars(handle, (byte) 0, (byte) 0, (byte) 0, (byte) 0));
        check("FT_SetTimeouts", D2xx.FT_SetTimeouts(handle, timeoutMillis, timeoutMillis));
        check("FT_SetLatencyTimer", D2xx.FT_SetLatencyTimer(handle, LATENCY_MILLIS));
        check("FT_SetFlowControl", D2xx.FT_SetFlowControl(handle, FLOW_RTS_CTS, (byte) 0, (byte) 0));
        check("FT_SetBitMode", D2xx.FT_SetBitMode(handle, (byte) 0, MODE_RESET));
        check("FT_SetBitMode", D2xx.FT_SetBitMode(handle, (byte) 0, MODE_MPSSE));
    }

    @Override
    void purge() {
        check("FT_Purge", D2xx.FT_Purge(handle, D2xx.PURGE_BOTH));
    }

    @Override
    void write(Pointer bytes, int size) {
        count.setInt(0, 0);
        int status = D2xx.FT_Write(handle, bytes, size, count);
        taken = count.getInt(0);
        check("FT_Write", status);
    }

    @Override
    int taken() {
        return taken;
    }

    @Override
    int read() {
        count.setInt(0, 0);
        check("FT_Read", D2xx.FT_Read(handle, reply, 1, count));
        return count.getInt(0) == 1 ? reply.getByte(0) & 0xff : NO_REPLY;
    }

    @Override
    boolean isDead() {
        return D2xx.FT_SetLatencyTimer(handle, LATENCY_MILLIS) != D2xx.OK;
    }

    private void check(String call, int status) {
        if (status != D2xx.OK) {
            throw failed(call, D2xx.statusName(status));
        }
    }

    @Override
    public void close() {
        D2xx.FT_Close(handle);
        count.close();
        reply.close();
    }
}
