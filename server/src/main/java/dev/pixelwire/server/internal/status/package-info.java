/** What the server tells of itself: its state, its pixels and their picture. */
@NullMarked
package dev.pixelwire.server.internal.status;

import org.jspecify.annotations.NullMarked;
