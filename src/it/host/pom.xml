<?xml version="1.0" encoding="UTF-8"?>
<!--
  A small application that hosts Covertour, built apart from it against the installed jar:
    ./mvnw install && ./mvnw -f src/it/host verify
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>host</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>clinic</module>
    <module>on-quarkus</module>
    <module>on-payara</module>
    <module>check</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <covertour.version>0.1.0-SNAPSHOT</covertour.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.covertour</groupId>
        <artifactId>covertour</artifactId>
        <version>${covertour.version}</version>
      </dependency>
      <dependency>
        <groupId>jakarta.platform</groupId>
        <artifactId>jakarta.jakartaee-web-api</artifactId>
        <version>10.0.0</version>
        <scope>provided</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <finalName>${project.artifactId}</finalName>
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
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
