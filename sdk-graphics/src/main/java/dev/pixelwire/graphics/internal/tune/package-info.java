/** What the command and the server share in setting up an effect. */
@NullMarked
package dev.pixelwire.graphics.internal.tune;

import org.jspecify.annotations.NullMarked;
