<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-examples</artifactId>
  <name>ArrayLike examples</name>
  <description>Programs that use core and the processor as an outside project does.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <demo.args/>
  </properties>

  <dependencies>
    <!-- Makes the reactor build the processor first, and recompile this module when it changes. -->
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-codegen</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-check</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.arraylike</groupId>
              <artifactId>arraylike-codegen</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>dev.arraylike</groupId>
              <artifactId>arraylike-check</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>demo</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>java</executable>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <commandlineArgs>--add-modules jdk.incubator.vector -classpath %classpath dev.arraylike.examples.kmeans.KMeansDemo ${demo.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
