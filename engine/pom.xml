<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lamella</groupId>
    <artifactId>lamella</artifactId>
    <version>3.0.0</version>
  </parent>
  <artifactId>lamella-engine</artifactId>
  <description>Mechanics and code rules</description>

  <properties>
    <!-- Mangled sheets must be refused within this heap. -->
    <test.jvm>-XX:+UseSerialGC -Dfile.encoding=UTF-8 -Xmx256m</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.8</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
