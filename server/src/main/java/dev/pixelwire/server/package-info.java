/** A pixel controller for lighting software. {@link dev.pixelwire.server.Server} is all that an app needs. */
@NullMarked
package dev.pixelwire.server;

import org.jspecify.annotations.NullMarked;
