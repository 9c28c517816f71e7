package dev.pixelwire.chip;

import dev.pixelwire.ChipProfile;
import java.util.List;

/**
 * A vendor's chips. Give the class a public constructor without arguments, and name it in {@code
 * META-INF/services/dev.pixelwire.chip.ChipPlugin} and in the {@code provides} clause of its module, if it has one.
 */
public interface ChipPlugin {
    /** Returns one profile for each orderable part. */
    List<ChipProfile> chips();

    /** Returns whether this plugin yields a name to any other that claims it, in place of an error. */
    default boolean givesWay() {
        return false;
    }
}
