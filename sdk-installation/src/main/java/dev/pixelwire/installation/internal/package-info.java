/** From a file's keys and a command's flags to planned outputs and their layout. */
@NullMarked
package dev.pixelwire.installation.internal;

import org.jspecify.annotations.NullMarked;
