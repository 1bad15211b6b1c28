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

  <artifactId>forktrail-phone</artifactId>
  <description>The phones' upload format and the mapping of their clocks onto ours.</description>

  <dependencies>
    <dependency>
      <groupId>dev.forktrail</groupId>
      <artifactId>forktrail-engine</artifactId>
    </dependency>
  </dependencies>
</project>
