/** DDP, sACN, Art-Net and Open Pixel Control, to send and to receive. */
@NullMarked
package dev.pixelwire.net;

import org.jspecify.annotations.NullMarked;
