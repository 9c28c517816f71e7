<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pixelwire-server</artifactId>
  <description>A pixel controller for lighting software, with a web page.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-transport-net</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-graphics</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-transport-sim</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-installation</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.9</version>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-chips-inolux</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
