/** A reader for each kind of map file. */
@NullMarked
package dev.pixelwire.installation.internal.map;

import org.jspecify.annotations.NullMarked;
