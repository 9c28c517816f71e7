package dev.pixelwire.spi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** Transfers by spidev's own ioctl, for where Pi4J cannot make them. */
final class DirectTransfers implements Transfers {
    private static final Pointer SEND_ONE_MESSAGE = Pointer.createConstant(0x40206b00L);

    /** The size of {@code struct spi_ioc_transfer} and offsets in it, which are the same on 32 and 64 bits. */
    private static final int MESSAGE_BYTES = 32;

    private static final int TX_BUFFER = 0;
    private static final int LENGTH = 16;
    private static final int SPEED_HZ = 20;
    private static final int BITS_PER_WORD = 26;

    private final int descriptor;
    private final Memory message = new Memory(MESSAGE_BYTES);
    private Memory buffer = new Memory(1);

    DirectTransfers(SpiDevice device, int baud) {
        descriptor = Spidev.openInModeZero(device);
        message.clear();
        message.setInt(SPEED_HZ, baud);
        message.setByte(BITS_PER_WORD, (byte) 8);
    }

    @Override
    public int transfer(byte[] bytes, int start, int count) {
        if (buffer.size() < count) {
            buffer.close();
            buffer = new Memory(count);
        }
        buffer.write(0, bytes, start, count);
        long address = Pointer.nativeValue(buffer);
        message.setLong(TX_BUFFER, Native.POINTER_SIZE == 4 ? address & 0xffff_ffffL : address);
        message.setInt(LENGTH, count);
        return LibC.ioctl(descriptor, SEND_ONE_MESSAGE, message);
    }

    @Override
    public void close() {
        LibC.close(descriptor);
        message.close();
        buffer.close();
    }
}
