<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arraylike</groupId>
    <artifactId>arraylike-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>arraylike-testkit</artifactId>
  <name>ArrayLike test kit</name>
  <description>jqwik arbitraries and contracts, for testing containers and the code that uses them.</description>

  <dependencies>
    <!-- Makes the reactor build the processor first, and recompile this module when it changes. -->
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-codegen</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.arraylike</groupId>
      <artifactId>arraylike-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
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
            <!-- The contracts' properties take an unexported type. Only jqwik calls them. -->
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.arraylike.testkit.engine</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutates core here, where both its own tests and the contracts can run. Scalar path only. -->
    <profile>
      <id>mutation</id>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>1.30.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.google.guava</groupId>
          <artifactId>guava-testlib</artifactId>
          <version>33.8.0-jre</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.pitest.mutationtest.commandline.MutationCoverageReport</argument>
                    <argument>--mutableCodePaths=${maven.multiModuleProjectDirectory}/core/target/classes</argument>
                    <argument>--classPath=${maven.multiModuleProjectDirectory}/core/target/test-classes</argument>
                    <argument>--sourceDirs=../core/src/main/java</argument>
                    <argument>--reportDir=target/pit</argument>
                    <argument>--outputFormats=HTML,CSV</argument>
                    <argument>--targetClasses=dev.arraylike.Double*,dev.arraylike.*.Double*,dev.arraylike.Lender*,dev.arraylike.Limits,dev.arraylike.Watch,*.Growth,*.Checks,*.NativeBlock*,*.SortKeys,*.KeyOrder,*.Combination,*.HalfCasts,*.Halves,*.HalfNpy,*.LoopCopies*</argument>
                    <argument>--excludedClasses=*Test,*Test$*,*Samples,*Vector*,*Lanes</argument>
                    <argument>--targetTests=dev.arraylike.*Double*Test*,dev.arraylike.GrowthTest,dev.arraylike.InteropTest,*.AdoptTest,*.MeanTest,*.NpyReadingTest,*.NpyWritingTest,*.NpyAdviceTest,*.NumpyAnswersTest,*.SortKeysTest,*.Half*Test,*.ExponentialsTest,*.LoopCopiesTest</argument>
                    <argument>--excludedTestClasses=*ListSuiteTest</argument>
                    <argument>--excludedGroups=slow</argument>
                    <argument>--avoidCallsTo=java.lang.ref.Reference</argument>
                    <argument>--jvmArgs=-Xmx1g,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1,-Djava.util.concurrent.ForkJoinPool.common.parallelism=2,-Djqwik.shrinking.default=OFF,-Djqwik.reporting.onlyfailures=true,-Djqwik.database=target/jqwik-pit</argument>
                    <argument>--threads=2</argument>
                    <argument>--timeoutConst=1500</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
