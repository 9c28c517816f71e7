/** Art-Net 4. */
@NullMarked
package dev.pixelwire.net.internal.artnet;

import org.jspecify.annotations.NullMarked;
