@echo off
rem Runs Tailwater from this unpacked archive. JAVA_OPTS are passed to Java.
rem UNTESTED: this launcher has never been run on Windows.
setlocal
for %%I in ("%~dp0..") do set "TAILWATER_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
    echo tailwater: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
    exit /b 1
)

"%JAVA%" -XX:+UseSerialGC -Xms64m ^
    --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
    "-Dtailwater.home=%TAILWATER_HOME%" -Dtailwater.command=tailwater %JAVA_OPTS% ^
    -cp "%TAILWATER_HOME%\cli\tailwater.jar;%TAILWATER_HOME%\cli\lib\*" io.tailwater.cli.Tailwater %*
exit /b %ERRORLEVEL%
