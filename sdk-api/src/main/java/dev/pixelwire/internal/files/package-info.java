/** Files and their faults, for the modules that read them. */
@NullMarked
package dev.pixelwire.internal.files;

import org.jspecify.annotations.NullMarked;
