package dev.pixelwire;

/** How closely a single-wire waveform keeps to the datasheet. In an address: {@code timing=strict|gap-safe}. */
public enum Timing {
    /**
     * Every pulse lies inside its datasheet window. The default. Where only a port's {@linkplain Plan#byteStretchNanos
     * stretch} prevents that, the plan comes as near as it can, with a warning.
     */
    STRICT,
    /**
     * High pulses lie inside their windows and never cross a byte boundary; lows may run over. For transports that
     * pause between bytes.
     */
    GAP_SAFE
}
