package dev.pixelwire.graphics;

import dev.pixelwire.graphics.internal.effect.Alternate;
import dev.pixelwire.graphics.internal.effect.Aurora;
import dev.pixelwire.graphics.internal.effect.Breathe;
import dev.pixelwire.graphics.internal.effect.Candle;
import dev.pixelwire.graphics.internal.effect.Chase;
import dev.pixelwire.graphics.internal.effect.Fire;
import dev.pixelwire.graphics.internal.effect.Fireflies;
import dev.pixelwire.graphics.internal.effect.Fireworks;
import dev.pixelwire.graphics.internal.effect.Lava;
import dev.pixelwire.graphics.internal.effect.Life;
import dev.pixelwire.graphics.internal.effect.Meteor;
import dev.pixelwire.graphics.internal.effect.Ocean;
import dev.pixelwire.graphics.internal.effect.Pendulum;
import dev.pixelwire.graphics.internal.effect.Plasma;
import dev.pixelwire.graphics.internal.effect.Rain;
import dev.pixelwire.graphics.internal.effect.Rainbow;
import dev.pixelwire.graphics.internal.effect.Recipe;
import dev.pixelwire.graphics.internal.effect.Ripple;
import dev.pixelwire.graphics.internal.effect.Scanner;
import dev.pixelwire.graphics.internal.effect.Snow;
import dev.pixelwire.graphics.internal.effect.Spiral;
import dev.pixelwire.graphics.internal.effect.StillGradient;
import dev.pixelwire.graphics.internal.effect.Sunrise;
import dev.pixelwire.graphics.internal.effect.Theatre;
import dev.pixelwire.graphics.internal.effect.Twinkle;
import dev.pixelwire.graphics.internal.effect.Wipe;
import dev.pixelwire.internal.Names;
import java.util.List;

/** The stock effects. Each works on a matrix of any size, and on a strip as a matrix of one row. */
public final class Effects {
    private static final List<Recipe> RECIPES = List.of(
            Alternate.RECIPE,
            Aurora.RECIPE,
            Breathe.RECIPE,
            Candle.RECIPE,
            Chase.RECIPE,
            Fire.RECIPE,
            Fireflies.RECIPE,
            Fireworks.RECIPE,
            StillGradient.RECIPE,
            Lava.RECIPE,
            Life.RECIPE,
            Meteor.RECIPE,
            Ocean.RECIPE,
            Pendulum.RECIPE,
            Plasma.RECIPE,
            Rain.RECIPE,
            Rainbow.RECIPE,
            Ripple.RECIPE,
            Scanner.RECIPE,
            Snow.RECIPE,
            Spiral.RECIPE,
            Sunrise.RECIPE,
            Theatre.RECIPE,
            Twinkle.RECIPE,
            Wipe.RECIPE);

    private Effects() {}

    /** Returns the names of all the effects, in alphabetical order. */
    public static List<String> names() {
        return RECIPES.stream().map(Recipe::name).toList();
    }

    /**
     * Returns an effect by its name. Letter case is free.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static StockEffect named(String name) {
        return RECIPES.stream()
                .filter(recipe -> recipe.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .map(StockEffect::new)
                .orElseThrow(() -> new IllegalArgumentException("There is no effect '" + name + "'. "
                        + Names.suggestion(name, names()) + "The effects are " + String.join(", ", names()) + "."));
    }

    /** Returns the palette's colours pixel by pixel, changing places each second; a single one blinks. */
    public static StockEffect alternate() {
        return new StockEffect(Alternate.RECIPE);
    }

    /** Returns curtains of northern lights. */
    public static StockEffect aurora() {
        return new StockEffect(Aurora.RECIPE);
    }

    /** Returns one colour that swells and ebbs. */
    public static StockEffect breathe() {
        return new StockEffect(Breathe.RECIPE);
    }

    /** Returns flames that sway and gutter. */
    public static StockEffect candle() {
        return new StockEffect(Candle.RECIPE);
    }

    /** Returns a comet that runs round and round. */
    public static StockEffect chase() {
        return new StockEffect(Chase.RECIPE);
    }

    /** Returns flames, from the bottom or the first pixel. */
    public static StockEffect fire() {
        return new StockEffect(Fire.RECIPE);
    }

    /** Returns wandering sparks on a summer night. */
    public static StockEffect fireflies() {
        return new StockEffect(Fireflies.RECIPE);
    }

    /** Returns rockets that burst and glitter. */
    public static StockEffect fireworks() {
        return new StockEffect(Fireworks.RECIPE);
    }

    /** Returns the palette from one end to the other, standing still. */
    public static StockEffect gradient() {
        return new StockEffect(StillGradient.RECIPE);
    }

    /** Returns the blobs of a lava lamp. */
    public static StockEffect lava() {
        return new StockEffect(Lava.RECIPE);
    }

    /** Returns Conway's Game of Life, sown afresh as it settles. */
    public static StockEffect life() {
        return new StockEffect(Life.RECIPE);
    }

    /** Returns shooting stars with crumbling tails. */
    public static StockEffect meteor() {
        return new StockEffect(Meteor.RECIPE);
    }

    /** Returns sunlight on the floor of a sea. */
    public static StockEffect ocean() {
        return new StockEffect(Ocean.RECIPE);
    }

    /** Returns swinging lights that fall in and out of step. */
    public static StockEffect pendulum() {
        return new StockEffect(Pendulum.RECIPE);
    }

    /** Returns bands of colour that melt into each other. */
    public static StockEffect plasma() {
        return new StockEffect(Plasma.RECIPE);
    }

    /** Returns falling drops that splash. */
    public static StockEffect rain() {
        return new StockEffect(Rain.RECIPE);
    }

    /** Returns every hue, sliding along. */
    public static StockEffect rainbow() {
        return new StockEffect(Rainbow.RECIPE);
    }

    /** Returns rings spreading on a dark pond. */
    public static StockEffect ripple() {
        return new StockEffect(Ripple.RECIPE);
    }

    /** Returns an eye that sweeps to and fro. */
    public static StockEffect scanner() {
        return new StockEffect(Scanner.RECIPE);
    }

    /** Returns flakes drifting down. */
    public static StockEffect snow() {
        return new StockEffect(Snow.RECIPE);
    }

    /** Returns arms that wind round and round. */
    public static StockEffect spiral() {
        return new StockEffect(Spiral.RECIPE);
    }

    /**
     * Returns a dawn that rises from dark through red and amber to daylight in 18 seconds, and then stands. At a speed of
     * 0.01 it takes half an hour.
     */
    public static StockEffect sunrise() {
        return new StockEffect(Sunrise.RECIPE);
    }

    /** Returns a theatre chase: every third pixel lit, marching along. */
    public static StockEffect theatre() {
        return new StockEffect(Theatre.RECIPE);
    }

    /** Returns fairy lights that flare and fade. */
    public static StockEffect twinkle() {
        return new StockEffect(Twinkle.RECIPE);
    }

    /** Returns each colour of the palette sweeping over the last; a single one is wiped on and off. */
    public static StockEffect wipe() {
        return new StockEffect(Wipe.RECIPE);
    }
}
