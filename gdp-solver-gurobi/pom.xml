<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gdp4j</groupId>
    <artifactId>gdp4j</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gdp-solver-gurobi</artifactId>
  <description>The user's Gurobi, through its Java API</description>

  <dependencies>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.gdp4j</groupId>
      <artifactId>gdp-solver-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>gdp-solver-gurobi</finalName>
    <plugins>
      <!-- An automatic module, as Gurobi's jar is. It then finds that jar under any file name on
           either path, and can say so if it is absent. "requires static" would leave the jar
           unresolved, and "requires" would stop a program without it from starting. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.gdp4j.solver.gurobi</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
