/** What reading, streaming and saving share. */
@NullMarked
package dev.pixelwire.graphics.picture.internal;

import org.jspecify.annotations.NullMarked;
