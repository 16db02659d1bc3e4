<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>coppice-choco</artifactId>
  <description>The forest, tree and pairing constraints as Choco-solver propagators.</description>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-bridges</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-spanning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-forest-constraints</artifactId>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
