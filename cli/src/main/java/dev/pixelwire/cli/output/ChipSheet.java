package dev.pixelwire.cli.output;

import static dev.pixelwire.internal.Ranges.plain;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** All that a profile says of one part. */
public final class ChipSheet {
    public static final int LABEL_WIDTH = 12;

    private final Terminal terminal;
    private final ChipProfile chip;

    private ChipSheet(Terminal terminal, ChipProfile chip) {
        this.terminal = terminal;
        this.chip = chip;
    }

    public static void print(Terminal terminal, ChipProfile chip) {
        ChipSheet sheet = new ChipSheet(terminal, chip);
        terminal.print(chip.partNumber() + (chip.description().isEmpty() ? "" : ": " + chip.description()));
        terminal.print("");
        sheet.field("Vendor", chip.vendor());
        sheet.field("Aliases", String.join(", ", chip.aliases()));
        sheet.colours();
        if (chip.signal() instanceof SingleWire wire) {
            sheet.singleWire(wire);
        } else if (chip.signal() instanceof TwoWire wires) {
            sheet.twoWire(wires);
        }
        chip.refreshWithin()
                .ifPresent(time -> sheet.field("Refresh", "needs a new frame within " + time.toMillis() + " ms"));
        chip.logicHighVolts().ifPresent(volts -> sheet.field("Logic", "reads " + plain(volts) + " V as high"));
        sheet.current();
        chip.options().forEach(option -> sheet.field("Option", option.name() + ": " + option.description()));
    }

    private void colours() {
        int bits = chip.format().pixel().stream()
                .filter(field -> field.kind() == Field.Kind.CHANNEL)
                .mapToInt(Field::bits)
                .max()
                .orElseThrow();
        field("Colours", Figures.letters(chip.format().channels()) + ", " + bits + " bits each");
        String warm = chip.warmWhiteKelvin().isPresent()
                ? " (W) and " + chip.warmWhiteKelvin().getAsInt() + " K (Y)"
                : "";
        chip.whiteKelvin().ifPresent(kelvin -> field("White", kelvin + " K" + warm));
    }

    private void singleWire(SingleWire wire) {
        field("Signal", "one wire" + (wire.idlesHigh() ? ", inverted: it rests high" : ""));
        field("0 bit", "T0H " + wire.zeroHigh() + ", T0L " + wire.zeroLow());
        field("1 bit", "T1H " + wire.oneHigh() + ", T1L " + wire.oneLow());
        if (wire.period().maxNanos().isPresent() || wire.period().minNanos() > 0) {
            field("Period", wire.period().toString());
        }
        field("Reset", "over " + micros(wire.reset()));
    }

    private void twoWire(TwoWire wires) {
        field(
                "Signal",
                "clock and data, up to " + plain(wires.maxHz() / 1e6) + " MHz; " + plain(wires.defaultHz() / 1e6)
                        + " MHz by default");
        wires.latchPause().ifPresent(pause -> field("Latch", "a pause of over " + micros(pause)));
    }

    private void current() {
        Currents currents = chip.currents();
        ChipSettings defaults = ChipSettings.defaults(chip);
        List<Channel> channels = chip.format().channels();
        String lit = channels.stream()
                .sorted()
                .map(channel -> Figures.letters(List.of(channel))
                        + String.format(Locale.ROOT, " %.1f", currents.milliamps(channel, defaults)))
                .collect(Collectors.joining(", "));
        field(
                "Current",
                lit + " mA at full" + (currents.isInSeries() ? ", of which a pixel draws only the largest" : "") + "; "
                        + plain(currents.idleMilliamps()) + " mA dark");
    }

    private static String micros(Duration time) {
        return plain(time.toNanos() / 1e3) + " us";
    }

    private void field(String name, String value) {
        if (!value.isEmpty()) {
            terminal.row(name, LABEL_WIDTH, value);
        }
    }
}
