/** The page and its HTTP API. */
@NullMarked
package dev.pixelwire.server.internal.web;

import org.jspecify.annotations.NullMarked;
