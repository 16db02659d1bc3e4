<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>coppice-least-loss</artifactId>
  <description>The radial configuration of least loss, with a proof.</description>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-graph-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-bridges</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-forest-constraints</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
