package dev.pixelwire.parts;

import dev.pixelwire.testkit.ChipContract;
import dev.pixelwire.testkit.FrameVector;
import dev.pixelwire.testkit.TimingTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The contract, with the answers for one of the parts that we ship. */
public abstract class Part extends ChipContract {
    protected final List<FrameVector> frames = new ArrayList<>();
    private final String name;
    private final double darkMilliamps;
    private final double litMilliamps;

    protected Part(String name, double darkMilliamps, double litMilliamps) {
        this.name = name;
        this.darkMilliamps = darkMilliamps;
        this.litMilliamps = litMilliamps;
    }

    protected final void sends(String hex, String... colours) {
        frames.add(FrameVector.of(hex, colours));
    }

    @Override
    protected String partNumber() {
        return name.toUpperCase(Locale.ROOT);
    }

    @Override
    protected List<String> aliases() {
        return List.of(name);
    }

    @Override
    protected List<FrameVector> vectors() {
        return frames;
    }

    @Override
    protected List<TimingTable> timingTables() {
        return Sheet.of(name).stream()
                .map(sheet -> {
                    TimingTable table = TimingTable.of(sheet.windows(), sheet.resetMicros());
                    return sheet.inverted() ? table.inverted() : table;
                })
                .toList();
    }

    @Override
    protected double idleMilliamps() {
        return darkMilliamps;
    }

    @Override
    protected double fullMilliamps() {
        return darkMilliamps + litMilliamps;
    }
}
