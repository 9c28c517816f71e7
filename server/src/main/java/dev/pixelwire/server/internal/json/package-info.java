/** JSON as the server reads and writes it. */
@NullMarked
package dev.pixelwire.server.internal.json;

import org.jspecify.annotations.NullMarked;
