/** What sending and receiving share. */
@NullMarked
package dev.pixelwire.net.internal;

import org.jspecify.annotations.NullMarked;
