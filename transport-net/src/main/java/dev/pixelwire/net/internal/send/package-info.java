/** What the senders of all protocols share: addresses, name look-up and sockets. */
@NullMarked
package dev.pixelwire.net.internal.send;

import org.jspecify.annotations.NullMarked;
