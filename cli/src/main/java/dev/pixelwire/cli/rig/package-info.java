/** An open strip with its preview, recording and report. */
@NullMarked
package dev.pixelwire.cli.rig;

import org.jspecify.annotations.NullMarked;
