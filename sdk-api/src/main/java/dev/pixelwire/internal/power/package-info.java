/** The one power limit, over one output or many. */
@NullMarked
package dev.pixelwire.internal.power;

import org.jspecify.annotations.NullMarked;
