/** Which outputs would overwrite each other on one controller. */
@NullMarked
package dev.pixelwire.internal.share;

import org.jspecify.annotations.NullMarked;
