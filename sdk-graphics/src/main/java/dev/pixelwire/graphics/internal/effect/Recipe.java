package dev.pixelwire.graphics.internal.effect;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * A stock effect: its names, its own palette as text, how to set it up for a size, and when the picture at a time is
 * next replaced. That is the same at every size, so it is known before anything is drawn.
 */
public record Recipe(
        String name,
        String description,
        String palette,
        Function<Scene.Setting, Scene> scene,
        DoubleUnaryOperator nextChange) {
    /** An effect that moves all the while. */
    Recipe(String name, String description, String palette, Function<Scene.Setting, Scene> scene) {
        this(name, description, palette, scene, DoubleUnaryOperator.identity());
    }
}
