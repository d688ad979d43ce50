<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.arraylike</groupId>
  <artifactId>arraylike-parent</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>

  <name>ArrayLike</name>
  <description>Primitive array containers for Java: fixed-length, growable and off-heap, with owners and borrowed slices.</description>

  <!-- What the demo needs. The profile "all" adds the rest. -->
  <modules>
    <module>codegen</module>
    <module>core</module>
    <module>check</module>
    <module>examples</module>
  </modules>

  <properties>
    <!-- The version of every module. DocsTest holds the manual's snippets to it. -->
    <revision>0.3.0</revision>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>25</maven.compiler.release>
    <!-- One folder per module and source set, because the compiler plugin empties the folder it is given. -->
    <src-gen>${project.basedir}/../src-gen/${project.artifactId}</src-gen>
    <test.jvm>-Xms1g -Xmx1g -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED</test.jvm>
    <!-- Only the "thorough" profile runs these: the generated copies of a test for all types but int and double, and the
         slowest suites. -->
    <tests.copies>(Boolean|Byte|Short|Char|Long|Float)[A-Z].*</tests.copies>
    <tests.slowest>(.*ListSuite|Cleaner|Meddling|FaultsAreCaught|Robustness|RandomMethods|Annotations|Verdicts|WholeClasses|Architecture|Ecj|Names|Generators|Specialize|SpecializeMisuse|Drift|IntContainers|IntGenerated|IntSerializers)Test.*</tests.slowest>
    <tests.skipped>.*/(${tests.copies}|${tests.slowest})</tests.skipped>

    <junit.version>5.14.5</junit.version>
    <jqwik.version>1.9.3</jqwik.version>
    <fastutil.version>8.5.19</fastutil.version>
    <jackson2.version>2.23.0</jackson2.version>
    <jackson3.version>3.3.0</jackson3.version>
    <arrow.version>19.0.0</arrow.version>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>dev.arraylike</groupId>
        <artifactId>arraylike-codegen</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.arraylike</groupId>
        <artifactId>arraylike-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.arraylike</groupId>
        <artifactId>arraylike-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.arraylike</groupId>
        <artifactId>arraylike-check</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.projectlombok</groupId>
        <artifactId>lombok</artifactId>
        <version>1.18.48</version>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>${jqwik.version}</version>
      </dependency>
      <dependency>
        <groupId>it.unimi.dsi</groupId>
        <artifactId>fastutil</artifactId>
        <version>${fastutil.version}</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.15.0</version>
      </dependency>
      <dependency>
        <groupId>com.esotericsoftware</groupId>
        <artifactId>kryo</artifactId>
        <version>5.7.1</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-annotations</artifactId>
        <version>2.23</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <filesets>
              <fileset>
                <directory>${src-gen}</directory>
              </fileset>
            </filesets>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <generatedSourcesDirectory>${src-gen}/main</generatedSourcesDirectory>
            <generatedTestSourcesDirectory>${src-gen}/test</generatedTestSourcesDirectory>
            <useModulePath>false</useModulePath>
            <showWarnings>true</showWarnings>
            <compilerArgs>
              <arg>-Xlint:all,-processing,-incubating,-path</arg>
              <arg>-Werror</arg>
              <!-- javac is short-lived: these halve its time on a small machine. -->
              <arg>-J-XX:TieredStopAtLevel=1</arg>
              <arg>-J-XX:+UseSerialGC</arg>
            </compilerArgs>
            <fork>true</fork>
          </configuration>
          <executions>
            <!-- The jar plugin reads module-info.class with Maven's own JDK, which may be 17. So the descriptor, and
                 nothing else, is compiled again in 17's format. A module without one has nothing to do here. -->
            <execution>
              <id>descriptor</id>
              <phase>prepare-package</phase>
              <goals>
                <goal>compile</goal>
              </goals>
              <configuration>
                <release>17</release>
                <proc>none</proc>
                <implicit>none</implicit>
                <includes>
                  <include>module-info.java</include>
                </includes>
                <useIncrementalCompilation>false</useIncrementalCompilation>
                <staleMillis>-2147483647</staleMillis>
                <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
                <compilerArgs combine.self="override">
                  <arg>-Xprefer:newer</arg>
                </compilerArgs>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <argLine>${test.jvm}</argLine>
            <excludes>
              <exclude>**/*$*</exclude>
              <exclude>%regex[${tests.skipped}]</exclude>
            </excludes>
            <useModulePath>false</useModulePath>
            <systemPropertyVariables>
              <arraylike.version>${project.version}</arraylike.version>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                jqwik.reporting.onlyfailures = true
                jqwik.database =
                jqwik.failures.after.default = RANDOM_SEED
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <!-- A published module names these two. They run in "verify", which the demo does not reach. -->
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>all,-missing</doclint>
            <failOnWarnings>true</failOnWarnings>
            <quiet>true</quiet>
            <notimestamp>true</notimestamp>
            <use>false</use>
            <detectOfflineLinks>false</detectOfflineLinks>
            <additionalOptions>--no-fonts</additionalOptions>
            <additionalJOptions>
              <option>-J-XX:TieredStopAtLevel=1</option>
              <option>-J-XX:+UseSerialGC</option>
            </additionalJOptions>
          </configuration>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- Maven 3 would install the poms with ${revision} unresolved. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <flattenMode>resolveCiFriendliesOnly</flattenMode>
          <updatePomFile>true</updatePomFile>
          <outputDirectory>${project.build.directory}</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.3.0</version>
        <executions>
          <execution>
            <id>ArrayLike needs JDK 25 or newer. Install one, or point JAVA_HOME at it</id>
            <goals>
              <goal>select-jdk-toolchain</goal>
            </goals>
            <configuration>
              <version>[25,)</version>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>all</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>testkit</module>
        <module>arrow</module>
        <module>bom</module>
        <module>codegen-tests</module>
        <module>benchmarks</module>
      </modules>
    </profile>

    <!-- Runs the tests that a plain build leaves out, too. -->
    <profile>
      <id>thorough</id>
      <properties>
        <tests.skipped>none</tests.skipped>
      </properties>
    </profile>

    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <profile>
      <id>bench</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>

    <!-- Runs the Spark job. -->
    <profile>
      <id>spark</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <modules>
        <module>spark</module>
      </modules>
    </profile>

    <!-- Adds the Spark job to a build, with its tests. -->
    <profile>
      <id>with-spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>

    <!-- The formatter runs inside Maven, so start Maven on JDK 25 for this profile: mvn -Pall,lint verify -->
    <profile>
      <id>lint</id>
      <properties>
        <!-- A fence needs no finally here: nothing touches the memory after a throw, and hot methods must stay small. -->
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*src-gen.* -Xep:ReachabilityFenceUsage:OFF -XepOpt:UnusedMethod:ExemptingMethodAnnotations=dev.arraylike.annotation.JsonArray</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.53.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:JSpecifyMode=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
