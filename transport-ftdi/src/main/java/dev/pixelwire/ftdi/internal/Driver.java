package dev.pixelwire.ftdi.internal;

import java.util.List;

/** A loaded library that reaches FTDI chips. Only {@link Cables} calls it, one call at a time. */
interface Driver {
    /** Returns its name, with its version and file where they are known. */
    String description();

    /** Lists the channels, without taking any from a kernel driver. */
    List<Cable> attached();

    /** Opens a channel from the list that was made last. */
    Connection open(Cable cable);

    /** Returns what to do about a cable that is held. */
    String heldCure();
}
