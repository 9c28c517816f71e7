package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Plugins;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An installation that has passed every check, with a plan for each output. */
public record Rig(
        List<PlannedOutput> outputs,
        int length,
        Layout layout,
        Zoning zoning,
        double budget,
        Table serve,
        List<String> warnings) {
    /** Sums of currents are not exact. */
    private static final double DUST = 1e-6;

    public static Rig plan(Description described, Plugins plugins) {
        for (Table output : described.outputs()) {
            requireChipAndAddress(described, output);
        }
        Optional<Layout> layout = Layout.of(described.top());
        int[] lengths = Lengths.of(described, layout);
        List<PlannedOutput> outputs = new ArrayList<>();
        int length = 0;
        for (int i = 0; i < lengths.length; i++) {
            PlannedOutput output =
                    new PlannedOutput(described, described.outputs().get(i), lengths[i], plugins);
            Devices.checkApart(outputs, output);
            outputs.add(output);
            length += lengths[i];
        }
        checkDefaultOptions(described.top(), outputs);

        Layout laid = layout.orElse(new Layout.Row(length));
        List<String> warnings = new ArrayList<>(described.warnings());
        warnings.addAll(laid.warnings());
        Zoning zoning = new Zoning(described.zones(), laid, length);
        warnings.addAll(zoning.warnings());
        described.top().chipOptions().forEach((name, option) -> {
            if (outputs.stream().noneMatch(output -> output.uses(name, option))) {
                warnings.add(Slips.unusedDefault(option, "the chip option " + name));
            }
        });
        Optional<Setting> limit = described.top().get(Key.MAX_MILLIAMPS);
        double budget = limit.isPresent() ? Values.milliamps(limit.get()) : Double.POSITIVE_INFINITY;
        Rig rig = new Rig(List.copyOf(outputs), length, laid, zoning, budget, described.serve(), List.copyOf(warnings));
        if (limit.isPresent() && budget + DUST < rig.idleMilliamps()) {
            throw limit.get()
                    .place()
                    .mistake(
                            Reason.BUDGET_TOO_LOW,
                            "A limit of " + Ranges.plain(budget) + " mA cannot be kept: the idle draw of all outputs,"
                                    + " when dark, is " + Ranges.plain(rig.idleMilliamps()) + " mA.",
                            "Raise the limit above that, or use fewer pixels.");
        }
        return rig;
    }

    public double idleMilliamps() {
        double sum = 0;
        for (PlannedOutput output : outputs) {
            sum += output.plan().idleMilliamps();
        }
        return sum;
    }

    private static void requireChipAndAddress(Description described, Table output) {
        Place place = output.place();
        if (described.inForce(output, Key.CHIP).isEmpty()) {
            throw place.mistake(
                    place.isFlag() ? "The chip is missing." : "The output has no chip.",
                    (place.isFlag() ? "Give --chip NAME" : "Add chip = \"NAME\"")
                            + "; 'pixelwire chips' lists the names.");
        }
        if (described.hasSeveralOutputs()
                && described.inForce(output, Key.TO).isEmpty()
                && described.outputs().stream()
                        .flatMap(other -> other.get(Key.TO).stream())
                        .anyMatch(to -> !Devices.isSimulated(Addresses.parse(to)))) {
            throw place.mistake(
                    "This output has no address, though others are on devices.",
                    "Add to = \"ADDRESS\"; for the simulator, to = \"sim:\".");
        }
    }

    /** A default option may pass some chips by, but not all. */
    private static void checkDefaultOptions(Table top, List<PlannedOutput> outputs) {
        for (Map.Entry<String, Setting> option : top.chipOptions().entrySet()) {
            if (outputs.stream().noneMatch(output -> output.hasOption(option.getKey()))) {
                outputs.get(0).checkOption(option.getKey(), option.getValue());
            }
        }
    }
}
