<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gdp4j</groupId>
    <artifactId>gdp4j</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gdp-bench</artifactId>
  <description>Families of models, sweeps over them, and reports</description>

  <dependencies>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-cuts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-hierarchy</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-highs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- Of the 9 MB of Apache ECharts, a report needs one script and its notices. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <includes>**/dist/echarts.common.min.js,**/LICENSE,**/NOTICE,**/LICENSE-d3</includes>
              <outputDirectory>${project.build.outputDirectory}/org/gdp4j/bench/report/echarts</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
