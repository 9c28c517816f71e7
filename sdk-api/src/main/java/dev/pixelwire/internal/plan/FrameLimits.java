package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.transport.Capabilities;
import java.util.function.IntUnaryOperator;

/** The refusals for a frame that is too large for its port. */
record FrameLimits(ChipProfile chip, int length, Capabilities port) {
    ConfigurationException tooLong(int frameBytes, IntUnaryOperator bytesForLength) {
        return tooLong(frameBytes, bytesForLength, "");
    }

    ConfigurationException tooLong(int frameBytes, IntUnaryOperator bytesForLength, String remark) {
        int most = mostPixels(bytesForLength);
        return new ConfigurationException(
                ConfigurationException.Reason.FRAME_TOO_LONG,
                need(frameBytes) + ", but the controller sends at most " + port.maxFrameBytes() + " in one piece.",
                most == 0
                        ? "Not even one pixel fits beside the reset and headers: shorten any reset-us, or use another transport."
                        : "At most " + most + " pixels fit" + remark
                                + ": shorten the strip, spread it over several outputs, or use another transport.");
    }

    DeviceException overBuffer(int frameBytes) {
        return new DeviceException(
                DeviceException.Reason.BUFFER_TOO_SMALL,
                need(frameBytes) + ", but the driver's buffer takes " + port.bufferBytes()
                        + ", and a pause between two pieces would latch the chain.",
                port.bufferCure(frameBytes));
    }

    /** Returns the greatest length, below the one asked for, that the controller can send. */
    int mostPixels(IntUnaryOperator bytesForLength) {
        int fits = 0;
        int tooMany = length;
        while (tooMany - fits > 1) {
            int middle = (fits + tooMany) / 2;
            if (bytesForLength.applyAsInt(middle) <= port.maxFrameBytes()) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return fits;
    }

    private String need(int frameBytes) {
        return "A frame of " + length + " x " + chip + " is " + frameBytes + " bytes";
    }
}
