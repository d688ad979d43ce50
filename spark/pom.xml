<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-spark-example</artifactId>
  <name>ArrayLike Spark example</name>
  <description>The k-means example as a Spark job.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <spark.args/>
    <spark.master>local[*]</spark.master>
    <spark.jvm>--add-modules jdk.incubator.vector --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Dlog4j2.configurationFile=${project.basedir}/quiet-log4j2.properties</spark.jvm>
    <test.jvm>${spark.jvm}</test.jvm>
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
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>kmeans-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Spark's classes carry annotations that it does not ship. -->
          <compilerArgs combine.children="append">
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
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
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.arraylike.examples.spark.SparkKMeans</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>spark</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>java</executable>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <commandlineArgs>${spark.jvm} -Dspark.master=${spark.master} -classpath %classpath dev.arraylike.examples.spark.SparkKMeans ${spark.args}</commandlineArgs>
                  <classpathScope>compile</classpathScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
