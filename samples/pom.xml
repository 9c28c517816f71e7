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
  <description>Short programs to copy.</description>

  <!-- consumer/, plugin/ and transport/ are no modules: CI builds copies of them outside the checkout. -->
  <modules>
    <module>programs</module>
  </modules>
</project>
