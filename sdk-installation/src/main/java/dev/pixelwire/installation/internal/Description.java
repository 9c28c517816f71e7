package dev.pixelwire.installation.internal;

import dev.pixelwire.installation.internal.text.Place;
import java.util.List;
import java.util.Optional;

/**
 * An installation as it was written, before anything is looked up or planned.
 *
 * @param outputs at least one: without {@code [[output]]} there is one that takes all from the top level
 */
public record Description(Table top, List<Table> outputs, List<Table> zones, Table serve, List<String> warnings) {
    public static Description empty() {
        Place nowhere = Place.COMMAND_LINE;
        return new Description(
                new Table(nowhere), List.of(new Table(nowhere)), List.of(), new Table(nowhere), List.of());
    }

    /** Returns an output's own setting, or else the default. */
    Optional<Setting> inForce(Table output, Key key) {
        return output.has(key) ? output.get(key) : top.get(key);
    }

    boolean hasSeveralOutputs() {
        return outputs.size() > 1;
    }
}
