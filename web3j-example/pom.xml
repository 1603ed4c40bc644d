<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>groundswell</groupId>
    <artifactId>groundswell</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>web3j-example</artifactId>
  <description>Uses the contracts as an outside program would, through Web3j's wrappers. Nothing depends on it.</description>

  <properties>
    <artifacts>${root}/contracts-abi/src/main/resources/groundswell/contracts/v1</artifacts>
    <wrappers>${project.build.directory}/generated-sources/web3j</wrappers>
  </properties>

  <dependencies>
    <!-- A wrapper needs OkHttp, which the wallet leaves out. -->
    <dependency>
      <groupId>org.web3j</groupId>
      <artifactId>core</artifactId>
      <version>${web3j.version}</version>
    </dependency>
    <!-- For the devnet. The wallet alone has the node client. -->
    <dependency>
      <groupId>groundswell</groupId>
      <artifactId>app</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${wrappers}</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.web3j</groupId>
            <artifactId>codegen</artifactId>
            <version>${web3j.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>unpack-abi</id>
            <phase>initialize</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>
                <argument>${project.basedir}/unpack.js</argument>
                <argument>${artifacts}/CrowdFund.json</argument>
                <argument>${project.build.directory}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>generate-wrappers</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <mainClass>org.web3j.codegen.SolidityFunctionWrapperGenerator</mainClass>
              <arguments>
                <argument>--abiFile=${project.build.directory}/CrowdFund.abi</argument>
                <argument>--binFile=${project.build.directory}/CrowdFund.bin</argument>
                <argument>--outputDir=${wrappers}</argument>
                <argument>--package=groundswell.example</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The main sources are all generated, so only the test is linted. -->
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.self="override"/>
              <proc>none</proc>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
