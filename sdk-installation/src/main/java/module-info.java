/** Opens an installation file or a map file as a strip and a matrix. */
@SuppressWarnings("module") // The server is built after this one.
module dev.pixelwire.installation {
    requires transitive dev.pixelwire;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.tomlj;
    requires static org.jspecify;

    exports dev.pixelwire.installation;
    exports dev.pixelwire.installation.internal to
            dev.pixelwire.server;
}
