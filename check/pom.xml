<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-check</artifactId>
  <name>ArrayLike check</name>
  <description>A javac plugin that makes use after move and stale borrows compile errors.</description>

  <properties>
    <!-- The tests mostly run javac, briefly. -->
    <test.jvm>-Xms1g -Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-codegen</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only for the samples that the tests compile. -->
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- For the tests. It also keeps javac from looking for this plugin among the classes that it compiles. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.arraylike</groupId>
              <artifactId>arraylike-codegen</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
