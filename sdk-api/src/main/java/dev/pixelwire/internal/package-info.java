/** Small helpers shared by Pixelwire's own modules. Nothing here or below is API. */
@NullMarked
package dev.pixelwire.internal;

import org.jspecify.annotations.NullMarked;
