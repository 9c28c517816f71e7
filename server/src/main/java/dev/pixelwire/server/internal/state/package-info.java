/** What a server remembers over a restart. */
@NullMarked
package dev.pixelwire.server.internal.state;

import org.jspecify.annotations.NullMarked;
