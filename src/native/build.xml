<?xml version="1.0" encoding="UTF-8"?>
<!-- From the native sources that Quarkus wrote to target/covertour. The native profile of pom.xml runs it. -->
<project default="image">
  <property name="sources" location="target/native-sources"/>
  <property environment="env"/>

  <target name="arguments">
    <replaceregexp file="${sources}/native-image.args" match="(?m)--link-at-build-time(\s|$)" replace=""/>
  </target>

  <target name="image" depends="arguments" unless="native.sourcesOnly">
    <first id="found">
      <restrict>
        <filelist dir="/">
          <file name="${native.image}"/>
          <file name="${env.GRAALVM_HOME}/bin/native-image"/>
          <file name="${java.home}/bin/native-image"/>
        </filelist>
        <exists/>
      </restrict>
    </first>
    <pathconvert property="launcher" refid="found" setonempty="false"/>
    <fail unless="launcher"
          message="A native build needs Mandrel or GraalVM 25. Set GRAALVM_HOME or JAVA_HOME to its folder."/>
    <exec executable="${launcher}" dir="${sources}" failonerror="true">
      <arg value="@native-image.args"/>
      <arg line="${native.options}"/>
    </exec>
    <move file="${sources}/covertour-runner" tofile="target/covertour"/>
    <chmod file="target/covertour" perm="a+x"/>
  </target>
</project>
