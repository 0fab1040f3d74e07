@echo off
rem Runs the gdp command from an unpacked distribution.
setlocal
set "GDP_JAVA=java"
if defined JAVA_HOME set "GDP_JAVA=%JAVA_HOME%\bin\java"
"%GDP_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED "-Dgdp.home=%~dp0.." %GDP_JAVA_OPTS% -cp "%~dp0..\lib\*" org.gdp4j.cli.Main %*
exit /b %ERRORLEVEL%
