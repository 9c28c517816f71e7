/** The subcommands: each parses its flags, calls the libraries and prints. */
@NullMarked
package dev.pixelwire.cli.command;

import org.jspecify.annotations.NullMarked;
