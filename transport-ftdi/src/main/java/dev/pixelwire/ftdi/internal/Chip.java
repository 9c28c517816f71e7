package dev.pixelwire.ftdi.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A family of FTDI chips, by D2XX's type numbers and by USB product IDs. The HP, HPN and HA parts count with their own. */
enum Chip {
    FT232H("FT232H", 1, 1, List.of(8, 21, 22, 30, 31), List.of(0x6014, 0x6044, 0x6045)),
    FT2232H("FT2232H", 2, 2, List.of(6, 17, 19, 23, 26, 28), List.of(0x6010, 0x6040, 0x6042)),
    FT4232H("FT4232H", 4, 2, List.of(7, 18, 20, 24, 27, 29), List.of(0x6011, 0x6041, 0x6043, 0x6048)),
    FT2232C("FT2232C/D", 2, 0, List.of(4), List.of()),
    FT232R("FT232R", 1, 0, List.of(5, 25), List.of(0x6001)),
    FT_X("FT-X", 1, 0, List.of(9), List.of(0x6015)),
    OTHER("FTDI device", 1, 0, List.of(), List.of());

    static final int VENDOR_ID = 0x0403;

    final String label;
    final int channels;

    /** How many of the channels, from A, have a 60 MHz MPSSE. */
    final int mpsseChannels;

    @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable.
    private final List<Integer> d2xxTypes;

    @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable.
    private final List<Integer> productIds;

    Chip(String label, int channels, int mpsseChannels, List<Integer> d2xxTypes, List<Integer> productIds) {
        this.label = label;
        this.channels = channels;
        this.mpsseChannels = mpsseChannels;
        this.d2xxTypes = d2xxTypes;
        this.productIds = productIds;
    }

    static Chip ofD2xxType(int type) {
        return Stream.of(values())
                .filter(chip -> chip.d2xxTypes.contains(type))
                .findFirst()
                .orElse(OTHER);
    }

    static Optional<Chip> ofUsb(int vendorId, int productId, int release) {
        // Only the release number tells the older FT2232 from the H.
        return Stream.of(values())
                .filter(chip -> vendorId == VENDOR_ID && chip.productIds.contains(productId))
                .map(chip -> chip == FT2232H && release == 0x0500 ? FT2232C : chip)
                .findFirst();
    }

    /** Returns the product IDs of the chips that can drive LEDs, as udev and sysfs write them. */
    static List<String> usableProductIds() {
        return Stream.of(values())
                .filter(chip -> chip.mpsseChannels > 0)
                .flatMap(chip -> chip.productIds.stream())
                .sorted()
                .map(Integer::toHexString)
                .toList();
    }
}
