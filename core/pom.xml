<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-core</artifactId>
  <name>ArrayLike core</name>
  <description>Primitive array containers: fixed-length, growable and off-heap, with owners and borrowed slices.</description>

  <properties>
    <vectors.jvm>--add-modules jdk.incubator.vector -Ddev.arraylike.kernel.eager=true</vectors.jvm>
  </properties>

  <dependencies>
    <!-- Makes the reactor build the processor first, and recompile this module when it changes. -->
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-codegen</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- Only annotations lead to these, and the JVM passes over an annotation whose class is absent. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson2.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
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
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- Not "requires static", which would make javac warn about incubation in users' builds. -->
                <arg>--add-reads=dev.arraylike=jdk.incubator.vector</arg>
                <!-- This lint asks for "requires transitive", which would force the optional dependencies on users. -->
                <arg>-Xlint:-exports</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- The default execution runs every test on the scalar path. The other repeats the kernels' tests with vectors. -->
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>huge, slow</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kernel</groups>
              <reportNameSuffix>vectors</reportNameSuffix>
              <argLine>${test.jvm} ${vectors.jvm} -Dexpect.vectorBits=any</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.arraylike.kernel:dev.arraylike.kernel.*:dev.arraylike.internal.*</excludePackageNames>
          <!-- Javadoc still reads the kernels that the API's classes import. -->
          <additionalOptions>--no-fonts --add-modules jdk.incubator.vector --add-reads dev.arraylike=jdk.incubator.vector</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Narrower vectors; containers of more than 2^31 elements, which need 8 GB of memory; and the slow tests in JVMs
         of their own. -->
    <profile>
      <id>huge</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skip>true</skip>
            </configuration>
            <executions>
              <execution>
                <id>vectors-256</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <groups>kernel</groups>
                  <reportNameSuffix>vectors-256</reportNameSuffix>
                  <argLine>${test.jvm} ${vectors.jvm} -XX:MaxVectorSize=32 -Dexpect.vectorBits=256</argLine>
                </configuration>
              </execution>
              <execution>
                <id>vectors-128</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <groups>kernel</groups>
                  <reportNameSuffix>vectors-128</reportNameSuffix>
                  <argLine>${test.jvm} ${vectors.jvm} -XX:MaxVectorSize=16 -Dexpect.vectorBits=128</argLine>
                </configuration>
              </execution>
              <execution>
                <id>huge</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <groups>huge, slow</groups>
                  <failIfNoTests>true</failIfNoTests>
                  <argLine>-Xmx128m ${vectors.jvm}</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
