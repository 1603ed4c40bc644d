@echo off
rem Builds Groundswell when its sources have changed, then runs it.
rem With delayed expansion, which the registry can switch on, a ! in a path or an argument would be lost.
setlocal EnableExtensions DisableDelayedExpansion
set "HOME_DIR=%~dp0."
set "OUT=%HOME_DIR%\app\target\quick"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1 || (echo Groundswell needs a JDK, version 17 or later: winget install EclipseAdoptium.Temurin.17.JDK 1>&2 & exit /b 1)
if not exist "%OUT%\built" goto build
if not exist "%HOME_DIR%\node_modules\.groundswell\installed" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HOME_DIR; $built = (Get-Item app/target/quick/built).LastWriteTime; $sources = @(Get-Item pom.xml, package-lock.json, */pom.xml) + @(Get-Item */src/main | Get-ChildItem -Recurse); exit @($sources | Where-Object LastWriteTime -gt $built).Count" && goto run

:build
where mvn >nul 2>&1 || (echo Groundswell needs Maven 3.8 or later to build. Install it and add it to the PATH. 1>&2 & exit /b 1)
where npm >nul 2>&1 || (echo Groundswell needs Node.js 18 or later to build: winget install OpenJS.NodeJS.LTS 1>&2 & exit /b 1)
echo Building Groundswell. The first time takes a few minutes; later starts skip this. 1>&2
if exist "%OUT%\lib" rmdir /s /q "%OUT%\lib"
if exist "%OUT%\built" del "%OUT%\built"
call mvn -B -ntp -f "%HOME_DIR%\pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2 || exit /b 1
echo built> "%OUT%\built"

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=50 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 "-Dgroundswell.home=%HOME_DIR%" -cp "%OUT%\groundswell.jar;%OUT%\lib\*" groundswell.app.Main %*
