/** A pixel controller for lighting software, with a web page. */
@NullMarked
package dev.pixelwire.server;

import org.jspecify.annotations.NullMarked;
