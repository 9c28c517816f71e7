package dev.pixelwire;

import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Catches a chip description that contradicts itself when it is built, rather than on a user's wire. Every profile is
 * built as the command starts, so this uses no streams and puts a message together only to throw it.
 */
final class ProfileRules {
    private static final int[] LENGTHS = {1, 2, 3, 33, 66, 1000, Strip.MAX_LENGTH};

    private ProfileRules() {}

    static void checkProfile(ChipProfile chip) {
        checkNames(chip);
        checkCurrents(chip);
        checkWhites(chip);
        FrameFormat format = chip.format();
        Field standby = chip.standby().orElse(null);
        require(
                chip,
                standby == null || (isReadable(chip, standby) && !format.pixel().contains(standby)),
                "needs its standby field to be a setting in the header or trailer");
        if (chip.signal().survivesPauses()) {
            checkStartMarker(chip);
        }
        require(
                chip,
                !format.isFarthestFirst() || !chip.signal().survivesPauses(),
                "sends its farthest pixel first, so it needs a pause to latch: add one with withLatchPause()");
        for (int length : LENGTHS) {
            if (chip.signal() instanceof TwoWire signal) {
                checkClocksAfterLastPixel(chip, signal, length);
            }
            require(
                    chip,
                    format.openingBytes(length) == 0 || format.openingBytes(length) <= format.frameBytes(length),
                    "has an opening that is longer than its frame");
        }
        try {
            chip.check(ChipSettings.defaults(chip));
        } catch (ConfigurationException refused) {
            throw new IllegalArgumentException(
                    chip + " fails with its default options: " + refused.problem()
                            + " Add each option that a field, current or rule reads with options(), and give it a"
                            + " default that passes.",
                    refused);
        }
    }

    static void checkFieldValues(ChipSettings settings) {
        FrameFormat format = settings.chip().format();
        for (List<Field> fields : List.of(format.header(), format.groupHeader(), format.pixel(), format.trailer())) {
            for (Field field : fields) {
                if (field.kind() == Field.Kind.SETTING) {
                    field.value(settings);
                }
            }
        }
        for (Channel channel : format.channels()) {
            settings.chip().currents().milliamps(channel, settings);
        }
    }

    private static void checkNames(ChipProfile chip) {
        checkName(chip, chip.partNumber());
        for (String alias : chip.aliases()) {
            checkName(chip, alias);
        }
        Set<String> seen = new HashSet<>();
        for (ChipOption<?> option : chip.options()) {
            if (!seen.add(option.name())) {
                throw mistake(chip, "has two options named " + option);
            }
        }
    }

    private static void checkName(ChipProfile chip, String name) {
        boolean oneWord = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            oneWord &= !Character.isWhitespace(name.charAt(i));
        }
        require(chip, oneWord, "has a blank name, or one with spaces");
    }

    private static void checkWhites(ChipProfile chip) {
        List<Channel> channels = chip.format().channels();
        require(
                chip,
                chip.whiteKelvin().isPresent() == channels.contains(Channel.WHITE),
                "needs whiteKelvin() if, and only if, its pixel has a white channel");
        require(
                chip,
                chip.warmWhiteKelvin().isPresent() == channels.contains(Channel.WARM_WHITE),
                "needs warmWhiteKelvin() if, and only if, its pixel has a warm white channel");
        require(
                chip,
                chip.warmWhiteKelvin().orElse(0) < chip.whiteKelvin().orElse(1),
                "needs its warmWhiteKelvin() to be below its whiteKelvin()");
    }

    private static void checkCurrents(ChipProfile chip) {
        List<Channel> channels = chip.format().channels();
        Currents currents = chip.currents();
        if (currents.channels().size() != channels.size()
                || !currents.channels().containsAll(channels)) {
            throw mistake(chip, "needs currents for exactly the channels of its pixel, " + channels);
        }
        for (Channel channel : channels) {
            Optional<Field> gain = currents.gain(channel);
            require(
                    chip,
                    gain.isEmpty() || isReadable(chip, gain.get()),
                    "needs each gain field of its currents to be the same object as a setting in its format"
                            + " (not in the trailer, on a clocked part without a latch pause)");
            if (chip.perPixelLevel().isPresent()) {
                checkPerPixelGain(chip, channel);
            }
        }
    }

    private static void checkPerPixelGain(ChipProfile chip, Channel channel) {
        Currents currents = chip.currents();
        Optional<Field> gain = currents.gain(channel);
        require(
                chip,
                gain.isPresent()
                        && gain.equals(currents.gain(Channel.RED))
                        && chip.format().pixel().contains(gain.get()),
                "needs one gain field in the pixel, shared by all channels, for perPixelLevel()");
        for (int code = 1; code < 1 << gain.orElseThrow().bits(); code++) {
            require(
                    chip,
                    currents.milliamps(channel, code) > currents.milliamps(channel, code - 1),
                    "needs currents that rise with the gain code for perPixelLevel()");
        }
    }

    /** A chain that finds frames by a marker cannot tell a trailer from further pixels. */
    private static boolean isReadable(ChipProfile chip, Field field) {
        FrameFormat format = chip.format();
        return field.kind() == Field.Kind.SETTING
                && (format.header().contains(field)
                        || format.groupHeader().contains(field)
                        || format.pixel().contains(field)
                        || (format.trailer().contains(field) && !chip.signal().survivesPauses()));
    }

    private static void checkStartMarker(ChipProfile chip) {
        FrameFormat format = chip.format();
        List<Field> header = format.header();
        boolean zerosLead = !header.isEmpty()
                && header.get(0).kind() == Field.Kind.CONSTANT
                && header.get(0).constant() == 0
                && (header.size() == 1 || startsWithOne(header.get(1)));
        boolean zerosFollow = header.isEmpty()
                && format.paddingByte() == 0
                && format.paddingBytes(1) > 0
                && format.openingByte() == 0
                && format.openingBytes(1) > 0;
        List<Field> first = format.groupHeader().isEmpty() ? format.pixel() : format.groupHeader();
        require(
                chip,
                (zerosLead || zerosFollow) && startsWithOne(first.get(0)),
                "is clocked and has no latch pause, so it finds a frame by a marker: start its header with one"
                        + " Field.zeros(), and both the rest of the header and the pixel with a constant 1 bit."
                        + " Without a header, it needs zeros both as padding and as an opening");
    }

    private static void checkClocksAfterLastPixel(ChipProfile chip, TwoWire signal, int length) {
        FrameFormat format = chip.format();
        long clocks = 8L * format.frameBytes(length) - format.dataBits(length) + format.trailerBits();
        int marker = format.header().isEmpty() ? 8 : format.header().get(0).bits();
        int needed = (signal.latchesOnZeros() ? marker : 0) + (signal.hasHalfClockDelay() ? length / 2 : 0);
        if (clocks < needed) {
            throw mistake(
                    chip,
                    "needs " + needed + " bits of trailer and padding for the last of " + length
                            + " pixels to light, but has " + clocks + ": add some with withPadding()");
        }
        int zeros = signal.trailingZeros(length);
        if (zeros > (format.paddingByte() == 0 ? clocks - format.trailerBits() : 0)) {
            throw mistake(
                    chip, "needs " + zeros + " zero bits after " + length + " pixels: add some with withPadding()");
        }
        if (format.header().isEmpty() && zeros > 8 * format.openingBytes(length)) {
            throw mistake(
                    chip, "needs " + zeros + " zero bits before " + length + " pixels: add some with withOpening()");
        }
    }

    private static boolean startsWithOne(Field field) {
        return field.kind() == Field.Kind.CONSTANT && field.constant() >>> (field.bits() - 1) == 1;
    }

    private static void require(ChipProfile chip, boolean holds, String complaint) {
        if (!holds) {
            throw mistake(chip, complaint);
        }
    }

    private static IllegalArgumentException mistake(ChipProfile chip, String complaint) {
        return new IllegalArgumentException(chip + " " + complaint + ".");
    }
}
