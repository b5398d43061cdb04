<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.samplesize</groupId>
    <artifactId>samplesize</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.samplesize.launcher</artifactId>
  <name>Sample Size Launcher</name>

  <dependencies>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Main-Class>org.samplesize.launcher.Launcher</Main-Class>
              <Class-Path>org.apache.felix.framework.jar</Class-Path>
              <!-- Felix opens java.net to install its URL handlers. -->
              <Add-Opens>java.base/java.net</Add-Opens>
              <!-- SWT loads native libraries. -->
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
