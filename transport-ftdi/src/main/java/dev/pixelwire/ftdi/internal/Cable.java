package dev.pixelwire.ftdi.internal;

import dev.pixelwire.transport.Device;

/**
 * A channel of an FTDI chip, as a driver lists it. One that is not free may show no chip, serial or description.
 *
 * @param index what its driver finds it by: the place in D2XX's list, or the channel for libftdi1
 */
record Cable(
        int index, Access access, Chip chip, boolean hasMpsse, boolean highSpeed, String serial, String description) {
    enum Access {
        FREE,
        /** By a driver or a program. D2XX says the same of a cable that is closed to this user. */
        HELD,
        NO_PERMISSION
    }

    /** Names the cable across a replug, which changes its index. A chip without an EEPROM has no serial number. */
    String identity() {
        return serial.isEmpty() ? description : serial;
    }

    boolean isUsable() {
        return access == Access.FREE && hasMpsse;
    }

    boolean isSlowed() {
        return isUsable() && !highSpeed;
    }

    Device describe() {
        Device device = Device.of(
                "ftdi:" + serial,
                chip.label + (description.isEmpty() ? "" : ", " + description) + (isSlowed() ? ", full speed" : ""));
        return switch (access) {
            case HELD -> device.withObstacle("held by a driver or program, or closed to this user");
            case NO_PERMISSION -> device.withObstacle("closed to this user");
            case FREE -> hasMpsse ? device : device.withObstacle("no 60 MHz MPSSE");
        };
    }
}
