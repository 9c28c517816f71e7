/** Opens an installation file or a map file as a Strip and a Matrix. */
@NullMarked
package dev.pixelwire.installation;

import org.jspecify.annotations.NullMarked;
