/** Where the server meets the MQTT module, on which it does not depend. */
@NullMarked
package dev.pixelwire.server.internal.mqtt;

import org.jspecify.annotations.NullMarked;
