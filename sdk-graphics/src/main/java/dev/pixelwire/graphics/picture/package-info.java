/**
 * Pictures, animations and video, in and out. {@link dev.pixelwire.graphics.picture.Picture} is a file as an effect,
 * {@link dev.pixelwire.graphics.picture.LivePicture} shows an app's own images,
 * {@link dev.pixelwire.graphics.picture.Media} opens whatever a user names, and {@link
 * dev.pixelwire.graphics.picture.Recording} saves a preview. PNG, JPEG, BMP and WebP need the JDK's {@code
 * java.desktop} module, but no screen.
 */
@NullMarked
package dev.pixelwire.graphics.picture;

import org.jspecify.annotations.NullMarked;
