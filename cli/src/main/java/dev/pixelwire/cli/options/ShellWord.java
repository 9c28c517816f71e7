package dev.pixelwire.cli.options;

/** Writes a word of a command that the user is to paste. */
final class ShellWord {
    private ShellWord() {}

    /** To cmd.exe a single quote is a letter like any other, and no Windows file's name has a double one. */
    static String quoted(String word, String system) {
        if (system.startsWith("Windows")) {
            return word.matches("[\\w.:/\\\\+-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
        }
        return word.matches("[\\w.,:/=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
