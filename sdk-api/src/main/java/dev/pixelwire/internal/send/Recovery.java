package dev.pixelwire.internal.send;

import java.util.function.Consumer;

/**
 * What an output does about faults.
 *
 * @param retry whether it rides them out, in place of throwing them
 * @param warnings is told of those that are not thrown
 */
public record Recovery(boolean retry, Consumer<String> warnings) {}
