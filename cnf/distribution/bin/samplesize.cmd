@echo off
rem Runs the Sample Size Workbench from this folder. It needs Java 17 or newer unless it has its own, and writes nothing here.
rem With delayed expansion, a "!" in this folder's name or in an argument would be lost.
setlocal DisableDelayedExpansion
set "JAVA=java"
rem JAVA_HOME is often set with quotes in its value, or left pointing to a Java that has been removed.
if not defined JAVA_HOME goto chosen
set "HOME_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%HOME_JAVA%" set "JAVA=%HOME_JAVA%"
:chosen
set MAIN=-jar "%~dp0lib\org.samplesize.launcher.jar"
if not exist "%~dp0runtime\bin\java.exe" goto run
set "JAVA=%~dp0runtime\bin\java.exe"
set MAIN=--enable-native-access=ALL-UNNAMED "-Djava.class.path=" org.samplesize.launcher.boot.Boot
rem Java 17 crashes on an archive of classes that was cut short, so the archive has its size in a file beside it.
if not exist "%~dp0lib\classes.jsa.size" goto run
set /p SIZE=<"%~dp0lib\classes.jsa.size"
for %%A in ("%~dp0lib\classes.jsa") do set "FOUND=%%~zA"
if not "%FOUND%"=="%SIZE%" goto run
set MAIN="-XX:SharedArchiveFile=%~dp0lib\classes.jsa" -Xlog:cds=off,cds+dynamic=off:stderr %MAIN%
:run
rem Java's own warnings would go to standard output, among the results.
set "MESSAGES=-XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout -Xlog:all=warning:stderr"
rem The optimising compiler waits longer than usual, which shortens the start.
set "PATIENCE=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=200000"
"%JAVA%" -XX:-UsePerfData %MESSAGES% %PATIENCE% -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %MAIN% %*
if errorlevel 9009 echo Java 17 or newer is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b %errorlevel%
