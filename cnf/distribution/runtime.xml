<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds a Java runtime, cut from the JDK that runs the build, to a copy of the plain archive. -->
<project default="archive">
  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="swt" value="win32"><os family="windows"/></condition>
  <condition property="swt" value="macosx" else="linux"><os family="mac"/></condition>
  <condition property="processor" value="x86_64" else="${os.arch}"><os arch="amd64"/></condition>
  <property name="name" value="samplesize-${version}-${system}-${processor}"/>
  <property name="home" location="target/${name}"/>
  <property name="boot" location="target/boot"/>

  <target name="copy">
    <delete dir="${home}"/>
    <unzip src="target/samplesize-${version}.zip" dest="${home}">
      <cutdirsmapper dirs="1"/>
    </unzip>
    <chmod file="${home}/samplesize" perm="755"/>
    <delete includeemptydirs="true">
      <fileset dir="${home}/bundles/workbench" includes="*.x86_64/ *.aarch64/" excludes="${swt}.${processor}/"/>
    </delete>
  </target>

  <!-- All of Java SE, since a plugin may use any of it. Later JDKs have jdk.random within java.base. -->
  <target name="runtime" depends="copy">
    <delete dir="${boot}"/>
    <unzip src="${home}/lib/org.samplesize.launcher.jar" dest="${boot}">
      <patternset includes="org/samplesize/launcher/boot/Boot.class"/>
    </unzip>
    <echo file="${boot}/module-info.java">module org.samplesize.boot { exports org.samplesize.launcher.boot; }</echo>
    <exec executable="${java.home}/bin/javac" failonerror="true">
      <arg value="-d"/>
      <arg file="${boot}"/>
      <arg file="${boot}/module-info.java"/>
    </exec>
    <condition property="random" value=",jdk.random" else=""><available classname="jdk.random.L32X64MixRandom"/></condition>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--module-path"/>
      <arg file="${boot}"/>
      <arg line="--add-modules org.samplesize.boot,java.se,jdk.unsupported,jdk.charsets,jdk.zipfs${random}"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${home}/runtime"/>
    </exec>
  </target>

  <!-- The JDK's own classes, and then ours on top of them. -->
  <target name="classes" depends="runtime">
    <exec executable="${home}/runtime/bin/java" failonerror="true" output="target/classes.log">
      <arg value="-Xshare:dump"/>
    </exec>
    <exec executable="${home}/runtime/bin/java" failonerror="true" input="bin/training.txt" output="target/classes.log">
      <env key="SAMPLESIZE_WORKSPACE" file="${boot}"/>
      <arg value="-XX:ArchiveClassesAtExit=${home}/lib/classes.jsa"/>
      <arg value="-Djava.class.path="/>
      <arg value="org.samplesize.launcher.boot.Boot"/>
    </exec>
    <!-- The launch scripts use the archive only if it has this size. -->
    <length file="${home}/lib/classes.jsa" property="archive.size"/>
    <echo file="${home}/lib/classes.jsa.size" message="${archive.size}${line.separator}"/>
  </target>

  <target name="archive" depends="classes">
    <exec executable="tar" dir="target" failonerror="true">
      <arg line="-czf ${name}.tar.gz ${name}"/>
    </exec>
  </target>
</project>
