<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gdp4j</groupId>
    <artifactId>gdp4j</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gdp-solver-cplex</artifactId>
  <description>The user's CPLEX, through its Callable Library or its Java API</description>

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
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-enumeration</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-cuts</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-hierarchy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-transform</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>gdp-solver-cplex</finalName>
  </build>

  <profiles>
    <!-- With -Dcplex.jar=FILE, the conformance suite also runs on the Java API. -->
    <profile>
      <id>java-api</id>
      <activation>
        <property>
          <name>cplex.jar</name>
        </property>
      </activation>
      <properties>
        <maven.test.additionalClasspath>${cplex.jar}</maven.test.additionalClasspath>
      </properties>
    </profile>
  </profiles>
</project>
