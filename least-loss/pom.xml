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

  <profiles>
    <!-- PIT leaves out only what steers the work, and cannot make an answer wrong. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <excludedClasses>
                <!-- It moves the prices, and any prices give a true bound. -->
                <class>org.coppice.loss.internal.bounds.Ascent</class>
                <!-- It plans ceilings and allowances, and a search is exact under any. -->
                <class>org.coppice.loss.internal.search.Ceilings</class>
              </excludedClasses>
              <excludedMethods>
                <!-- Annealing: its lengths, temperatures and noise. The exchanges and their checks stay in. -->
                <method>anneal</method>
                <method>cool</method>
                <method>descend</method>
                <method>overloadScale</method>
                <method>noise</method>
                <!-- Branching: guesses that rank sets of switches, each of which is sound to branch on. -->
                <method>rate</method>
                <method>growth</method>
                <method>gainIfOpen</method>
                <!-- The smoothed choice, which only directs the prices and a start. -->
                <method>share</method>
                <method>squaredFlow</method>
                <method>pricedFlow</method>
              </excludedMethods>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
