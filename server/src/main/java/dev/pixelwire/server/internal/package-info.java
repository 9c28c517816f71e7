/** What the server's parts share. */
@NullMarked
package dev.pixelwire.server.internal;

import org.jspecify.annotations.NullMarked;
