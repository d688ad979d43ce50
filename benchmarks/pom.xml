<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-benchmarks</artifactId>
  <name>ArrayLike benchmarks</name>
  <description>JMH benchmarks of ArrayLike beside its peers.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <bench.mode>full</bench.mode>
    <bench.only>.</bench.only>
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
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
      <version>0.13.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
      <version>13.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
      <version>2.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>10.6.0</version>
    </dependency>
    <dependency>
      <groupId>dev.ludovic.netlib</groupId>
      <artifactId>blas</artifactId>
      <version>3.0.4</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
      <version>0.17</version>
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
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>bench</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>bench</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>java</executable>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <commandlineArgs>--sun-misc-unsafe-memory-access=allow -Djdk.attach.allowAttachSelf -XX:+EnableDynamicAgentLoading -classpath %classpath dev.arraylike.benchmarks.report.Report ${bench.mode} benchmarks/target "${bench.only}"</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
