package dev.pixelwire.spi.internal;

/** How to change a board's settings. A Pi's files are named unless the board is known to be no Pi. */
record Cures(Board board) {
    static Cures here() {
        return new Cures(Board.detect());
    }

    String enableSpi() {
        return board.isNoPi()
                ? "Enable SPI with this board's device-tree overlay for spidev, and reboot."
                : "Enable SPI with sudo raspi-config, or with dtparam=spi=on in /boot/firmware/config.txt"
                        + " (dtoverlay=spiN-1cs for another bus), and reboot.";
    }

    String enlargeBuffer(int frameBytes) {
        return "Add spidev.bufsiz=" + Spidev.settingFor(frameBytes) + " to the "
                + (board.isNoPi()
                        ? "kernel's command line"
                        : "one line of /boot/firmware/cmdline.txt (/boot/cmdline.txt on older systems)")
                + ", set off by a space, not a comma, and reboot.";
    }

    String gainPermission(SpiDevice device) {
        return board.isNoPi()
                ? "Join the group that owns " + device.path() + ", giving it one with a udev rule if it is root's,"
                        + " and log in again."
                : "Join the spi group with sudo usermod -aG spi $USER, and log in again.";
    }

    /** Returns whether config.txt sets the clock that SPI divides. */
    private boolean hasCoreFreq() {
        return !board.isNoPi() && board.family() != Board.Family.PI_5;
    }

    String changeClock() {
        return hasCoreFreq() ? "Set another core_freq in config.txt, or use an FTDI cable." : "Use an FTDI cable.";
    }

    String correctClock() {
        return hasCoreFreq()
                ? "Pin it with core_freq and core_freq_min in config.txt, or give it as core-hz."
                : "Give it as core-hz.";
    }
}
