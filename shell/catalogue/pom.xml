<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tierlab</groupId>
    <artifactId>tierlab-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tierlab-catalogue</artifactId>
  <description>Finds, loads, checks and installs plugins.</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-linux</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-flash</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-hybrid</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-devices</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tierlab</groupId>
      <artifactId>tierlab-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
