/** FTDI's MPSSE through D2XX or libftdi1. Nothing here is API. */
@NullMarked
package dev.pixelwire.ftdi.internal;

import org.jspecify.annotations.NullMarked;
