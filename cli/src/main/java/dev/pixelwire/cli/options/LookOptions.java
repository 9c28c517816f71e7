package dev.pixelwire.cli.options;

import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.graphics.internal.tune.Tuning;
import dev.pixelwire.graphics.picture.Fit;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code play} that say how effects and pictures look. */
public final class LookOptions {
    /** These are nothing without their many colours. */
    private static final Set<String> PALETTE_ONLY = Set.of("rainbow", "fire");

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "COLOUR",
            description = "One colour for an effect, other than rainbow and fire.")
    private @Nullable String colour;

    @Option(
            names = "--palette",
            paramLabel = "NAME",
            description = "An effect's colours: a name from 'pixelwire effects', or a list such as red,gold,white.")
    private @Nullable String palette;

    @Option(names = "--seed", paramLabel = "N", description = "Gives an effect other random choices.")
    private @Nullable Long seed;

    @Option(
            names = "--fit",
            paramLabel = "HOW",
            description = "How a picture or video meets the matrix: stretch (the default), contain or cover.")
    private @Nullable String fit;

    private Tuning tuning = Tuning.NONE;

    /** Reads the values, once for all effects. */
    public void check(Terminal terminal) {
        if (colour != null && palette != null) {
            throw new IllegalArgumentException("Give either --colour or --palette.");
        }
        tuning = new Tuning(
                colour == null ? null : Flags.colour(colour, terminal),
                palette == null ? null : Palette.parse(palette));
        fit();
    }

    public StockEffect effect(String name) {
        if (colour != null && PALETTE_ONLY.contains(name)) {
            throw new IllegalArgumentException(
                    "--colour does not apply to " + name + ". Give --palette, with a name or a list of colours.");
        }
        StockEffect effect =
                seed == null ? Effects.named(name) : Effects.named(name).withSeed(seed);
        return tuning.applyTo(effect);
    }

    public Fit fit() {
        try {
            return fit == null ? Fit.STRETCH : Fit.valueOf(fit.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "--fit cannot be '" + fit + "'. Give stretch, contain or cover.", unknown);
        }
    }

    public void refuseEffectFlags() {
        Flags.refuse("--colour", colour, "effects, and --text-colour to text");
        Flags.refuse("--palette", palette, "effects");
        Flags.refuse("--seed", seed, "effects");
    }

    public void refuseFit() {
        Flags.refuse("--fit", fit, "pictures and video");
    }
}
