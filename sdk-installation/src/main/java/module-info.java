/** Opens an installation file or a map file as a strip and a matrix. */
module dev.pixelwire.installation {
    requires transitive dev.pixelwire;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.tomlj;
    requires static org.jspecify;

    exports dev.pixelwire.installation;
}
