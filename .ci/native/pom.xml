<?xml version="1.0" encoding="UTF-8"?>
<!-- For testing only: the jars of GraalVM's image builder. See README.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.covertour</groupId>
  <artifactId>image-builder</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.nativeimage</groupId>
      <artifactId>svm</artifactId>
      <version>25.0.2</version>
    </dependency>
  </dependencies>
</project>
