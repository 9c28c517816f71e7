package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a JPEG says about its pixels. Its profile is hidden from Java's decoder, which refuses the whole picture if the
 * profile does not suit it. Damage is left for the decoder to find.
 *
 * <p>TwelveMonkeys cannot do this: an app may leave it out, and its segment reader stops at the first scan.
 */
final class JpegSegments {
    private static final int MARKER = 0xff;
    private static final int FIRST_RESTART = 0xd0;
    private static final int START = 0xd8;
    private static final int END = 0xd9;
    private static final int SCAN = 0xda;
    private static final int EXIF = 0xe1;
    private static final int PROFILE = 0xe2;
    private static final int UNUSED = 0xef;
    private static final String PROFILE_PREFIX = "ICC_PROFILE\0";

    private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
    private int orientation = Scaler.UPRIGHT;
    private int scans;
    private boolean hasCompanions;
    private boolean isFollowedByAnother;

    JpegSegments(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int position = 2;
        while (position + 4 <= bytes.length) {
            int kind = bytes[position + 1] & 0xff;
            if ((bytes[position] & 0xff) != MARKER
                    || kind < 0xc0
                    || kind == MARKER
                    || (kind >= FIRST_RESTART && kind <= START)) {
                position++;
            } else if (kind == END) {
                isFollowedByAnother = file.getChar(position + 2) == (MARKER << 8 | START);
                if (scans > 0) {
                    return;
                }
                // So far there were only tables.
                position++;
            } else {
                int length = Math.max(0, Math.min(file.getChar(position + 2) - 2, bytes.length - position - 4));
                if (take(kind, file.slice(position + 4, length))) {
                    bytes[position + 1] = (byte) UNUSED;
                }
                position += 4 + length;
            }
        }
        isFollowedByAnother = false;
    }

    /** Returns whether the segment is to be hidden. */
    private boolean take(int kind, ByteBuffer data) {
        if (kind == SCAN) {
            scans++;
        } else if (kind == EXIF && orientation == Scaler.UPRIGHT && Bytes.startsWith(data, Exif.PREFIX)) {
            orientation = Exif.orientation(data);
        } else if (kind == PROFILE && Bytes.startsWith(data, PROFILE_PREFIX)) {
            // The part's number and the number of parts come first.
            int start = PROFILE_PREFIX.length() + 2;
            if (data.limit() > start) {
                profileParts.putIfAbsent(data.get(start - 2) & 0xff, Bytes.copy(Bytes.from(data, start)));
            }
            return true;
        }
        hasCompanions |= Bytes.startsWith(data, "MPF\0");
        return false;
    }

    int orientation() {
        return orientation;
    }

    /** Returns how many times the decoder goes over the picture: more than once if it is progressive. */
    int scans() {
        return scans;
    }

    /** Returns whether another JPEG follows that is not, like a phone's depth map, part of this one. */
    boolean isSeries() {
        return isFollowedByAnother && !hasCompanions;
    }

    byte[] profile() {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        profileParts.values().forEach(profile::writeBytes);
        return profile.toByteArray();
    }
}
