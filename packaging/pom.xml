<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pixelwire-packaging</artifactId>
  <description>Builds the Debian package.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- So that its classes are built before PackagePairsTest reads them. -->
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>package-files</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/doc"/>
                <java classname="dev.pixelwire.packaging.PackageFiles" classpathref="maven.runtime.classpath"
                      fork="true" failonerror="true">
                  <arg value="${project.build.directory}"/>
                  <arg value="${project.version}"/>
                  <arg value="${project.build.outputTimestamp}"/>
                  <arg value="${project.basedir}/../docs"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.vafer</groupId>
        <artifactId>jdeb</artifactId>
        <version>1.15</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>jdeb</goal>
            </goals>
            <configuration>
              <deb>${project.build.directory}/pixelwire_${project.version}_all.deb</deb>
              <attach>false</attach>
              <dataSet>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/src/deb/installation.toml</src>
                  <dst>/etc/pixelwire/installation.toml</dst>
                  <conffile>true</conffile>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/src/deb/pixelwire</src>
                  <dst>/usr/bin/pixelwire</dst>
                  <mapper>
                    <type>perm</type>
                    <filemode>755</filemode>
                  </mapper>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/src/deb/pixelwire.service</src>
                  <dst>/usr/lib/systemd/system/pixelwire.service</dst>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/src/deb/90-pixelwire.preset</src>
                  <dst>/usr/lib/systemd/system-preset/90-pixelwire.preset</dst>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/udev/60-pixelwire.rules</src>
                  <dst>/usr/lib/udev/rules.d/60-pixelwire.rules</dst>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.build.directory}/pixelwire.bash</src>
                  <dst>/usr/share/bash-completion/completions/pixelwire</dst>
                </data>
                <data>
                  <type>directory</type>
                  <src>${project.build.directory}/doc</src>
                  <mapper>
                    <type>perm</type>
                    <prefix>/usr/share/doc/pixelwire</prefix>
                    <filemode>644</filemode>
                    <dirmode>755</dirmode>
                  </mapper>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.build.directory}/pixelwire.1.gz</src>
                  <dst>/usr/share/man/man1/pixelwire.1.gz</dst>
                </data>
                <data>
                  <type>file</type>
                  <src>${project.basedir}/../cli/target/pixelwire.jar</src>
                  <dst>/usr/share/pixelwire/pixelwire.jar</dst>
                </data>
              </dataSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
