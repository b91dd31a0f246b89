@echo off
rem Builds what is missing or stale, then runs Lamella. Needs a JDK, 17 or newer, and Maven.
setlocal
set "root=%~sdp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo lamella: Java is not installed; Lamella needs a JDK, 17 or newer 1>&2
  exit /b 3
)

pushd "%root%"
"%java%" -XX:TieredStopAtLevel=1 -cp app\target\lamella.jar lamella.app.system.Stale app\target\launcher.stamp ^
  pom.xml engine\pom.xml studies\pom.xml app\pom.xml engine\src\main studies\src\main app\src\main assets >nul 2>&1
if not errorlevel 1 goto built
echo lamella: building; the first time, Maven also fetches the libraries 1>&2
if not exist app\target mkdir app\target
type nul >app\target\launcher.stamp.next
rem Maven leaves the copy of a deleted asset behind.
if exist studies\target\classes\lamella\assets rmdir /s /q studies\target\classes\lamella\assets
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package >app\target\build.log 2>&1 <nul
if errorlevel 1 (
  type app\target\build.log 1>&2
  echo lamella: the build failed; it needs a JDK 17 or newer, Maven on the PATH, and the network the first time 1>&2
  popd
  exit /b 3
)
move /y app\target\launcher.stamp.next app\target\launcher.stamp >nul
:built
popd

"%java%" -XX:+UseSerialGC -Xlog:disable -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%root%app\target\lamella.jar" %*
exit /b %errorlevel%
