<?xml version="1.0" encoding="UTF-8"?>
<!-- A transport plugin of its own, to copy: run "mvn install" in Pixelwire first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>viewer-plugin</artifactId>
  <version>1</version>

  <properties>
    <pixelwire.version>1.0.0</pixelwire.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-api</artifactId>
      <version>${pixelwire.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-testkit</artifactId>
      <version>${pixelwire.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
