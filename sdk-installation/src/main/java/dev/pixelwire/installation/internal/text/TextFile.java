package dev.pixelwire.installation.internal.text;

import dev.pixelwire.internal.TextDecoder;
import dev.pixelwire.internal.files.FileBytes;
import java.nio.file.Path;

/** A text file within its limit of size. */
public final class TextFile {
    private final byte[] bytes;

    private TextFile(byte[] bytes) {
        this.bytes = bytes;
    }

    public static TextFile read(Path file, int mostKilobytes) {
        Place place = new Place(file, 0);
        TextFile text = new TextFile(FileBytes.read("", file, mostKilobytes * 1024 + 1));
        if (text.bytes.length > mostKilobytes * 1024) {
            String limit = mostKilobytes < 1024 ? mostKilobytes + " KB" : mostKilobytes / 1024 + " MB";
            throw place.mistake("The file is larger than the limit of " + limit + ".", "Is it the right file?");
        }
        if (!text.open().isText()) {
            throw place.mistake("This is not a text file.", "Is it the right file? If so, save it as plain UTF-8.");
        }
        return text;
    }

    /** Returns its text, from the start. */
    public TextDecoder open() {
        return new TextDecoder(bytes);
    }
}
