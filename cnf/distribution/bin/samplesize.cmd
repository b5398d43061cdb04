@echo off
rem Runs the Sample Size Workbench from this folder. It needs Java 17 or newer, and writes nothing here.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0lib\org.samplesize.launcher.jar" %*
if errorlevel 9009 echo Java 17 or newer is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b %errorlevel%
