<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.samplesize</groupId>
    <artifactId>samplesize</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.samplesize.foreign</artifactId>
  <name>Sample Size Foreign Data Files</name>

  <dependencies>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.tables</artifactId>
    </dependency>
    <dependency>
      <!-- POI needs this, and the program already has it as a bundle. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>${poi.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.epam</groupId>
      <artifactId>parso</artifactId>
      <version>2.0.14</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- This keeps Parso's log off standard error. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.core.planning</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.method.matched</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
