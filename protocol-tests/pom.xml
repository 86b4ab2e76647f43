<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.thrush</groupId>
    <artifactId>thrush-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thrush-protocol-tests</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only to be built after the jar: the tests see the server as a process, and no class of it. -->
    <dependency>
      <groupId>dev.thrush</groupId>
      <artifactId>thrush</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- After packaging, which is when there is a jar to run. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <thrush.launcher>${project.basedir}/../thrush</thrush.launcher>
          </systemPropertyVariables>
          <!-- The tests name files with accents, which Java cannot do in the C locale. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- `mvn -q verify -Pbenchmark -DskipTests`, with -Dcases="module heap" for some of it. -->
    <profile>
      <id>benchmark</id>
      <properties>
        <cases/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${tool.java}</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-XX:+UseSerialGC -cp %classpath dev.thrush.benchmark.Benchmark ${cases}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
