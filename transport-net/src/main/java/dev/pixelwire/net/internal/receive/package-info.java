/** What the receivers of all protocols share: sockets, sources, whole frames and limits. */
@NullMarked
package dev.pixelwire.net.internal.receive;

import org.jspecify.annotations.NullMarked;
