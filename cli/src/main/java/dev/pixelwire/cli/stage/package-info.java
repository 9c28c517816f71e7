/** An open strip with its preview, recording and report. */
@NullMarked
package dev.pixelwire.cli.stage;

import org.jspecify.annotations.NullMarked;
