<?xml version="1.0" encoding="UTF-8"?>
<!-- The host's own code, the same on every server. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>host</artifactId>
    <version>1</version>
  </parent>
  <artifactId>clinic</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.covertour</groupId>
      <artifactId>covertour</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-web-api</artifactId>
    </dependency>
  </dependencies>
</project>
