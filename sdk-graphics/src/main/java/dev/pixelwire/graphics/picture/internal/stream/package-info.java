/** Reads frames from pipes and from ffmpeg. */
@NullMarked
package dev.pixelwire.graphics.picture.internal.stream;

import org.jspecify.annotations.NullMarked;
