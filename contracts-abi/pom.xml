<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>groundswell</groupId>
    <artifactId>groundswell</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contracts-abi</artifactId>
  <description>The Solidity contracts, their compiled form, and their Java face. No I/O.</description>

  <dependencies>
    <!-- Web3j's codec misplaces non-ASCII strings in arrays and is quadratic on arrays of structs. -->
    <dependency>
      <groupId>com.esaulpaugh</groupId>
      <artifactId>headlong</artifactId>
      <version>13.3.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>forge</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <executable>${root}/node_modules/.groundswell/forge</executable>
              <workingDirectory>${root}</workingDirectory>
            </configuration>
            <executions>
              <execution>
                <id>forge-fmt</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>fmt --check</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>forge-build</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>build --deny warnings</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>forge-lint</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>lint --deny warnings</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>check-artifacts</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>node</executable>
                  <commandlineArgs>tools/artifacts.js --check</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>forge-test</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>test</commandlineArgs>
                  <skip>${skipTests}</skip>
                  <environmentVariables>
                    <SHARED_REQUIRED>${shared.required}</SHARED_REQUIRED>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
