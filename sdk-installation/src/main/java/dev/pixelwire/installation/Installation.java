package dev.pixelwire.installation;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Points;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.installation.internal.Description;
import dev.pixelwire.installation.internal.Flags;
import dev.pixelwire.installation.internal.InstallationFile;
import dev.pixelwire.installation.internal.PlannedOutput;
import dev.pixelwire.installation.internal.Rig;
import dev.pixelwire.installation.internal.ServeKey;
import dev.pixelwire.installation.internal.Wiring;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Outputs joined end to end, with their layout, colour settings and one power limit. It is checked and planned as a
 * whole when it is made, and opens no device until asked.
 *
 * <pre>{@code
 * Installation wall = Installation.read(Path.of("wall.toml"));
 * try (Strip strip = wall.open()) {
 *     wall.layOver(strip).set(0, 0, Pixel.RED);
 *     strip.show();
 * }
 * }</pre>
 */
public final class Installation {
    private final Rig rig;
    private final List<Output> outputs;

    private Installation(Rig rig, Optional<Gamma> defaultGamma) {
        this.rig = rig;
        List<Output> all = new ArrayList<>();
        for (PlannedOutput output : rig.outputs()) {
            all.add(new Output(output, defaultGamma));
        }
        outputs = List.copyOf(all);
    }

    /**
     * Reads an installation file.
     *
     * @throws ConfigurationException if it has a mistake; the message gives the file and the line
     * @throws DeviceException if it or its map cannot be read, or a driver's buffer is too small
     */
    public static Installation read(Path file) {
        return builder().file(file).build();
    }

    /** Starts an installation that is described by flags, or by a file and flags that override it. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the outputs, in the order in which they are joined. */
    public List<Output> outputs() {
        return outputs;
    }

    /** Returns the number of columns; for a plain strip, its length. */
    public int width() {
        return rig.layout().width();
    }

    /** Returns the number of rows; 1 for a plain strip. */
    public int height() {
        return rig.layout().height();
    }

    /** Returns whether a matrix, or a map of several rows, was given. */
    public boolean isMatrix() {
        return rig.layout().isMatrix();
    }

    /** Returns each LED's place, if the map is a list of points. */
    public Optional<Points> points() {
        return rig.layout().points();
    }

    /** Returns the length of the strip that {@link #open} gives. Skipped pixels do not count. */
    public int length() {
        return rig.length();
    }

    /** Returns the frames a second of the slowest output, as all send at once; infinite if none has a wire. */
    public double maxFrameRate() {
        double slowest = Double.POSITIVE_INFINITY;
        for (Output output : outputs) {
            slowest = Math.min(slowest, output.plan().maxFrameRate());
        }
        return slowest;
    }

    /** Returns the mA drawn with every LED at full and no power limit. */
    public double worstCaseMilliamps() {
        double sum = 0;
        for (Output output : outputs) {
            sum += output.plan().worstCaseMilliamps();
        }
        return sum;
    }

    /** Returns the mA drawn when dark. */
    public double idleMilliamps() {
        return rig.idleMilliamps();
    }

    /** Returns the most mA that the shared limit and the outputs' own limits allow; infinite if there is none. */
    public double maxMilliamps() {
        double sum = 0;
        boolean limited = false;
        for (Output output : outputs) {
            sum += Math.min(output.maxMilliamps(), output.plan().worstCaseMilliamps());
            limited |= output.maxMilliamps() < output.plan().worstCaseMilliamps();
        }
        return limited ? Math.min(sum, rig.budget()) : rig.budget();
    }

    /** Returns what is doubtful in the file or its map. Each output's {@link Plan#warnings} are apart from these. */
    public List<String> warnings() {
        return rig.warnings();
    }

    /** Returns this installation with a gamma for the outputs that name none. */
    public Installation withDefaultGamma(Gamma gamma) {
        return new Installation(rig, Optional.of(gamma));
    }

    /**
     * Opens every output, as one strip.
     *
     * @throws DeviceException if an output cannot be opened; the others are then freed
     */
    public Strip open() {
        return open(builder -> {});
    }

    /**
     * Like {@link #open()}, with further settings for each output, such as {@link StripBuilder#stayLit}. The outputs are
     * planned already, so settings of the waveform come too late here.
     */
    public Strip open(Consumer<StripBuilder> eachOutput) {
        List<Strip> opened = new ArrayList<>();
        try {
            for (Output output : outputs) {
                StripBuilder builder = output.planned.builder();
                output.gamma().ifPresent(builder::gamma);
                eachOutput.accept(builder);
                opened.add(builder.open(output.plan()));
            }
            if (opened.size() == 1) {
                return opened.get(0);
            }
            Strip joined = Strip.join(opened.toArray(Strip[]::new));
            joined.setMaxMilliamps(rig.budget());
            return joined;
        } catch (RuntimeException failure) {
            throw Failures.afterCleanUp(failure, () -> Failures.tryAll(opened.toArray(Strip[]::new), Strip::close));
        }
    }

    /** Returns the layout over a strip of {@link #length} pixels. A plain strip is a matrix of one row. */
    public Matrix layOver(Strip strip) {
        return layOver((Pixels) strip);
    }

    /** Like {@link #layOver(Strip)}, for any pixels, such as {@link Pixels#blank} ones when no device is to be opened. */
    public Matrix layOver(Pixels strip) {
        return rig.layout().layOver(checked(strip));
    }

    /**
     * Returns each {@code [[zone]]} by its name, in the file's order, as a view of a strip of {@link #length} pixels.
     * With none in the file it is empty. For a light, call {@code zones(strip).forEach(builder::zone)}.
     */
    public Map<String, Matrix> zones(Pixels strip) {
        return rig.zoning().layOver(checked(strip));
    }

    private Pixels checked(Pixels strip) {
        if (strip.length() != length()) {
            throw new IllegalArgumentException("The installation has " + length() + " pixels, but this strip has "
                    + strip.length() + ". Lay it over the strip that open() gives.");
        }
        return strip;
    }

    /**
     * Returns a value of the file's {@code [serve]} table. The reader is given it as the text of the flag of that name: a
     * list is joined by commas, a switch is {@code true} or {@code false}, and a path is resolved against the file.
     *
     * @throws IllegalArgumentException if the table can have no such key
     * @throws ConfigurationException with the file and the line, if the reader throws that or {@link
     *     IllegalArgumentException}
     * @throws DeviceException with the file and the line, if the reader throws that
     */
    public <T> Optional<T> serve(String key, Function<String, T> reader) {
        ServeKey known = ServeKey.named(key)
                .orElseThrow(() -> new IllegalArgumentException("[serve] has no key '" + key + "'."));
        return rig.serve().get(known).map(setting -> setting.read(reader));
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " on " + outputs;
    }

    /** One chain of LEDs in an installation. */
    public static final class Output {
        private final PlannedOutput planned;
        private final Optional<Gamma> gamma;

        private Output(PlannedOutput planned, Optional<Gamma> defaultGamma) {
            this.planned = planned;
            gamma = planned.gamma().isPresent() ? planned.gamma() : defaultGamma;
        }

        /** Returns its address. */
        public String address() {
            return planned.address();
        }

        /** Returns what will be sent. */
        public Plan plan() {
            return planned.plan();
        }

        /** Returns its own power limit in mA, infinite if it has none. A lone output has the installation's too. */
        public double maxMilliamps() {
            return planned.maxMilliamps();
        }

        /** Returns its gamma, if it names one or {@link Installation#withDefaultGamma} gave one. */
        public Optional<Gamma> gamma() {
            return gamma;
        }

        /**
         * Returns its own {@code sacn-universe} or {@code artnet-universe}, as {@link Installation#serve} reads a key.
         *
         * @throws IllegalArgumentException if an output can have no such key
         */
        public <T> Optional<T> serve(String key, Function<String, T> reader) {
            ServeKey known = ServeKey.named(key)
                    .filter(ServeKey::fitsAnOutput)
                    .orElseThrow(() -> new IllegalArgumentException("An output has no key '" + key + "' for serve."));
            return planned.serve(known).map(setting -> setting.read(reader));
        }

        /** Returns how to connect it, a line each: pins, ground, level shifter or inverter, or a controller's settings. */
        public List<String> wiring() {
            return Wiring.lines(plan());
        }

        @Override
        public String toString() {
            return planned.toString();
        }
    }

    /** Collects a file and flags. Values are checked by {@link #build}. */
    public static final class Builder {
        private final Flags flags = new Flags();
        private @Nullable Path file;
        private @Nullable Plugins plugins;

        private Builder() {}

        /** Takes the installation from a file. */
        public Builder file(Path file) {
            this.file = requireNonNull(file, "file");
            return this;
        }

        /**
         * Sets a flag, named without its dashes, such as {@code "matrix"} and {@code "16x8"}. It overrides the file, and
         * messages call it {@code --matrix}. A switch takes {@code "true"} or {@code "false"}; {@code "chip-option"}
         * takes {@code K=V} and may be repeated.
         *
         * @throws ConfigurationException if there is no such flag
         */
        public Builder set(String key, String value) {
            flags.set(requireNonNull(key, "key"), requireNonNull(value, "value"));
            return this;
        }

        /** Looks chips and transports up here, in place of {@link Plugins#load()}. */
        public Builder plugins(Plugins plugins) {
            this.plugins = requireNonNull(plugins, "plugins");
            return this;
        }

        /**
         * Checks everything and plans each output. It opens no device.
         *
         * @throws ConfigurationException if there is a mistake; the message gives the flag, or the file and the line
         * @throws DeviceException if a file cannot be read, or a driver's buffer is too small
         */
        public Installation build() {
            Description described = file == null ? Description.empty() : InstallationFile.read(file);
            if (plugins == null) {
                plugins = Plugins.load();
                plugins.problems().forEach(Log::warn);
            }
            return new Installation(Rig.plan(flags.over(described, plugins), plugins), Optional.empty());
        }
    }
}
