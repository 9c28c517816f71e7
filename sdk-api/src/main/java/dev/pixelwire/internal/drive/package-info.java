/** What our own modules need to drive a strip: the frame loop, and a way past the API. */
@NullMarked
package dev.pixelwire.internal.drive;

import org.jspecify.annotations.NullMarked;
