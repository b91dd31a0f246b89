@echo off
rem bin\lamella.cmd of the Windows program. Java reads its own paths in the system's code page, and a short name has no letter beyond that.
"%~sdp0..\runtime\bin\java.exe" -XX:+UseSerialGC -Xlog:disable %JAVA_OPTS% -jar "%~sdp0..\app\lamella.jar" %*
exit /b %errorlevel%
