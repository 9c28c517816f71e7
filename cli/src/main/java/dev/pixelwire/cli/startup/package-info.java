/** Makes the class-data archive with which the launchers start the command sooner. */
@NullMarked
package dev.pixelwire.cli.startup;

import org.jspecify.annotations.NullMarked;
