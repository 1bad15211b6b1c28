<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forktrail</groupId>
    <artifactId>forktrail-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>forktrail-llrp</artifactId>
  <description>The LLRP client that turns a reader's bytes into tag reads.</description>

  <dependencies>
    <dependency>
      <groupId>dev.forktrail</groupId>
      <artifactId>forktrail-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.llrp</groupId>
      <artifactId>ltkjava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jdom</groupId>
      <artifactId>jdom</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>log4j-over-slf4j</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.forktrail</groupId>
      <artifactId>forktrail-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
