<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pixelwire-samples</artifactId>
  <packaging>pom</packaging>
  <description>Short programs to copy, and a second vendor's plugin.</description>

  <!-- consumer/ is no module: CI builds a copy of it outside the checkout. -->
  <modules>
    <module>programs</module>
  </modules>
</project>
