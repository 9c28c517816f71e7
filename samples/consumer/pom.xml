<?xml version="1.0" encoding="UTF-8"?>
<!-- An app of its own: run "mvn install" in Pixelwire first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <pixelwire.version>1.0.0</pixelwire.version>
    <transport>ftdi</transport>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.pixelwire</groupId>
        <artifactId>pixelwire-bom</artifactId>
        <version>${pixelwire.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-chips-inolux</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-chips-worldsemi</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-transport-${transport}</artifactId>
      <scope>runtime</scope>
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
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
