<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pixelwire-chips-assorted</artifactId>
  <description>Parts from the other vendors of addressable LEDs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Nothing is exported, so the module's own page is all there is. -->
          <additionalOptions>--module dev.pixelwire.assorted</additionalOptions>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <configuration>
              <sources>
                <source>${fixtures.directory}/../parts/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
