<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds a Java runtime, cut from a JDK of this machine, to a copy of the plain archive. -->
<project default="archive">
  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="swt" value="win32"><os family="windows"/></condition>
  <condition property="swt" value="macosx" else="linux"><os family="mac"/></condition>
  <condition property="processor" value="x86_64" else="${os.arch}"><os arch="amd64"/></condition>
  <property name="name" value="samplesize-${version}-${system}-${processor}"/>
  <property name="home" location="target/${name}"/>
  <property name="boot" location="target/boot"/>

  <!--
    Charts need FreeType. Some JDKs carry it, and others, such as Debian's, leave it to a system that may not have it. So the first
    that carries it is taken: the build's own JDK, or else one of Java 17 or newer that is installed beside it.
  -->
  <target name="choose">
    <first id="fonts">
      <union>
        <fileset dir="${java.home}" includes="lib/libfreetype.* bin/freetype.dll"/>
        <fileset dir="${java.home}/.." includes="*/lib/libfreetype.*" followsymlinks="false">
          <!-- A mere runtime lacks jpackage, and so do the long-term releases before 17. -->
          <present targetdir="${java.home}/.."><regexpmapper from="^([^/]*)/.*" to="\1/bin/jpackage"/></present>
        </fileset>
      </union>
    </first>
    <pathconvert property="jdk" refid="fonts" setonempty="false">
      <regexpmapper from="^(.*)[/\\](lib|bin)[/\\][^/\\]*$$" to="\1"/>
    </pathconvert>
    <condition property="fonts.note" value="It carries its own font libraries."
        else="It leaves its font libraries to the system, so charts need FreeType and HarfBuzz there. No JDK that carries them was found.">
      <isset property="jdk"/>
    </condition>
    <property name="jdk" location="${java.home}"/>
    <loadproperties srcFile="${jdk}/release" prefix="release"/>
    <echo level="warning">The copy gets its Java from ${jdk}. ${fonts.note}</echo>
  </target>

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
  <target name="runtime" depends="choose,copy">
    <delete dir="${boot}"/>
    <unzip src="${home}/lib/org.samplesize.launcher.jar" dest="${boot}">
      <patternset includes="org/samplesize/launcher/boot/Boot.class"/>
    </unzip>
    <echo file="${boot}/module-info.java">module org.samplesize.boot { exports org.samplesize.launcher.boot; }</echo>
    <exec executable="${jdk}/bin/javac" failonerror="true">
      <arg value="-d"/>
      <arg file="${boot}"/>
      <arg file="${boot}/module-info.java"/>
    </exec>
    <exec executable="${jdk}/bin/java" failonerror="true" outputproperty="modules">
      <arg value="--list-modules"/>
    </exec>
    <condition property="random" value=",jdk.random" else=""><contains string="${modules}" substring="jdk.random@"/></condition>
    <exec executable="${jdk}/bin/jlink" failonerror="true">
      <arg value="--module-path"/>
      <arg file="${boot}"/>
      <arg line="--add-modules org.samplesize.boot,java.se,jdk.unsupported,jdk.charsets,jdk.zipfs${random}"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${home}/runtime"/>
    </exec>
    <echo file="${home}/THIRD-PARTY.txt" append="true">
The Java runtime

runtime/ is cut from OpenJDK ${release.JAVA_VERSION}, as built by ${release.IMPLEMENTOR}. It is under the GNU General Public License,
version 2, with the Classpath Exception. runtime/legal/ has that licence and those of the libraries within it.
${fonts.note}
</echo>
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
