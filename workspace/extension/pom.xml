<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>proportion</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <samplesize.version>0.2.0</samplesize.version>
  </properties>

  <!-- These come from your local Maven repository: see step 1 of the tutorial in docs/extending.md. -->
  <dependencies>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.api</artifactId>
      <version>${samplesize.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.core</artifactId>
      <version>${samplesize.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.testkit</artifactId>
      <version>${samplesize.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <!-- Makes the jar a bundle: it works out the imports, and registers each @Component. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
