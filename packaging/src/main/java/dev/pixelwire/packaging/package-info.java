/** Writes the parts of the Debian package that follow from the command's flags and the docs. It is not shipped. */
@NullMarked
package dev.pixelwire.packaging;

import org.jspecify.annotations.NullMarked;
