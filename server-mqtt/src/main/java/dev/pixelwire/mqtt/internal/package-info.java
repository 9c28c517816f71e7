/** The topics, their messages and the connection. */
@NullMarked
package dev.pixelwire.mqtt.internal;

import org.jspecify.annotations.NullMarked;
