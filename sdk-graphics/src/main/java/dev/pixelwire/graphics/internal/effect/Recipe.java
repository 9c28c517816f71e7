package dev.pixelwire.graphics.internal.effect;

import java.util.function.Function;

/** A stock effect: its names, its own palette as text, and how to set it up for a size. */
public record Recipe(String name, String description, String palette, Function<Scene.Setting, Scene> scene) {}
