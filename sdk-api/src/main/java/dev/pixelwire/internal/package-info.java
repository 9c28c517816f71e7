/** Small helpers shared by Pixelwire's own modules, which use nothing but the JDK. Nothing here or below is API. */
@NullMarked
package dev.pixelwire.internal;

import org.jspecify.annotations.NullMarked;
