<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, which would force our versions of other libraries on its users. -->
  <groupId>org.gdp4j</groupId>
  <artifactId>gdp-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>One version for all the libraries of gdp4j</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-solver-spi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-solver-conformance</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-solver-highs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-solver-cplex</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-solver-gurobi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-transform</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-extension-conformance</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-cuts</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-hierarchy</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gdp4j</groupId>
        <artifactId>gdp-bench</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- So that "mvn spotless:apply" finds the plugin in every module. -->
  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
