/** A server's light in Home Assistant, and for other MQTT software. Start at {@link dev.pixelwire.mqtt.Mqtt}. */
@NullMarked
package dev.pixelwire.mqtt;

import org.jspecify.annotations.NullMarked;
