<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pixelwire-sdk-graphics</artifactId>
  <description>Drawing, text, pictures, palettes and effects.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-sdk-api</artifactId>
    </dependency>
    <dependency>
      <!-- Found as a service, and only for WebP. Its BMP and JPEG siblings would displace an app's own readers. -->
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>3.15.0</version>
      <scope>runtime</scope>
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
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>pixelwire-chips-worldsemi</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
