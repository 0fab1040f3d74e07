<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>src/main/scripts/gdp</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/scripts/launch.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>../python/gdp4j_pyomo.py</source>
      <outputDirectory>python</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <includes>
        <include>*.gdp</include>
        <include>*.json</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../schemas</directory>
      <outputDirectory>schemas</outputDirectory>
    </fileSet>
    <!-- An empty folder. -->
    <fileSet>
      <directory>src/main/scripts</directory>
      <outputDirectory>plugins</outputDirectory>
      <excludes>
        <exclude>*/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.gdp4j:gdp-solver-cplex</exclude>
        <exclude>org.gdp4j:gdp-solver-gurobi</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>optional</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.gdp4j:gdp-solver-cplex</include>
        <include>org.gdp4j:gdp-solver-gurobi</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
