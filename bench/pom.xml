<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>coppice-bench</artifactId>
  <description>Benchmarks against other libraries. Not a library.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <sources.skipped>**/Scip*.java</sources.skipped>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-graph-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-bridges</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-matching</artifactId>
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
      <groupId>org.coppice</groupId>
      <artifactId>coppice-least-loss</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-choco</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${sources.skipped}</exclude>
          </excludes>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- OR-Tools is a large download, so only bench/run with the option scip asks for it. -->
    <profile>
      <id>scip</id>
      <properties>
        <sources.skipped>none</sources.skipped>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-java</artifactId>
          <version>9.12.4544</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
