<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>coppice-matching</artifactId>
  <description>Maximum and weighted matching in general graphs, Gallai-Edmonds, allowed and forced edges.</description>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-graph-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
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
                <!-- It only warms the cache. -->
                <class>org.coppice.matching.internal.weighted.search.Prefetcher</class>
                <!-- It picks a numbering and a start, each of which is sound on any graph. -->
                <class>org.coppice.matching.internal.maximum.Locality</class>
                <!-- They make a guess at the duals, which GreedyStart repairs whatever it is. -->
                <class>org.coppice.matching.internal.weighted.start.Auction</class>
                <class>org.coppice.matching.internal.weighted.start.VertexValues</class>
                <!-- It proposes prices, and the search is exact at any. -->
                <class>org.coppice.matching.internal.weighted.Bracket*</class>
              </excludedClasses>
              <excludedMethods>
                <!-- They only warm the cache. -->
                <method>prefetch*</method>
                <method>touchArcs</method>
                <method>announce</method>
                <!-- When the weighted search guesses, gives up or jumps, and which vertices start last. -->
                <method>mayGuess</method>
                <method>drags</method>
                <method>allowance</method>
                <method>hubDegree</method>
                <!-- It brings some of the graph's edges in early. Pricing still checks all the others. -->
                <method>addMaximumMatching</method>
                <!-- The steps of the two-sided auction, after which a finish is exact from any levels. -->
                <method>grain</method>
                <!-- When the search for allowed edges tries a shortcut. -->
                <method>skim</method>
                <method>charge</method>
                <method>yieldSince</method>
              </excludedMethods>
              <avoidCallsTo>
                <!-- These calls count work. The class itself, which polls for interruption, stays in. -->
                <class>org.coppice.matching.internal.trees.Work</class>
              </avoidCallsTo>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
