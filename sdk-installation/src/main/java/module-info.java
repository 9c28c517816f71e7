/** Opens an installation file or a map file as a Strip and a Matrix. */
module dev.pixelwire.installation {
    requires static org.jspecify;
    requires transitive dev.pixelwire;
}
