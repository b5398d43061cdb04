<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.samplesize</groupId>
    <artifactId>samplesize</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.samplesize.systemtest</artifactId>
  <name>Sample Size Tests of the Whole Program</name>

  <properties>
    <!-- Nothing here is for others to build on. -->
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.samplesize</groupId>
      <artifactId>org.samplesize.distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Builds the faulty plugins, and compares the exported packages with their baseline. -->
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.23.200</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <!-- ArchiveIT builds the released plugins offline. Their poms take this library with the dependencies that ours exclude. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>for-plugins</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>get</goal>
            </goals>
            <configuration>
              <artifact>org.osgi:org.osgi.service.component.annotations:1.5.1</artifact>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <!-- Tests build plugins from the class path, which a manifest-only jar would hide. -->
              <useManifestOnlyJar>false</useManifestOnlyJar>
              <failIfNoTests>true</failIfNoTests>
              <properties>
                <configurationParameters>
                  junit.jupiter.execution.parallel.enabled = true
                  junit.jupiter.execution.parallel.mode.classes.default = concurrent
                  junit.jupiter.execution.parallel.config.strategy = fixed
                  junit.jupiter.execution.parallel.config.fixed.parallelism = 2
                </configurationParameters>
              </properties>
              <systemPropertyVariables>
                <!-- The programs under test end too soon to repay Java's optimising compiler. -->
                <program.compiler.level>1</program.compiler.level>
                <version>${project.version}</version>
                <maven.home>${maven.home}</maven.home>
                <maven.repository>${settings.localRepository}</maven.repository>
                <checkout>${maven.multiModuleProjectDirectory}</checkout>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
