<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gdp4j</groupId>
    <artifactId>gdp4j</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gdp-solver-highs</artifactId>
  <description>HiGHS in process, with its native library inside the jar</description>

  <dependencies>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-conformance</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>1.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Each process copies the library out of the jar, and inflating it would be most of that. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-ortools</id>
            <phase>generate-resources</phase>
            <configuration>
              <includes>*/libhighs.so.1,*/libhighs.1.dylib,*/highs.dll</includes>
              <outputDirectory>${project.build.outputDirectory}/gdp4j-highs</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
