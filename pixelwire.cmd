@echo off
rem Runs the pixelwire command, building it first if it is missing or older than its sources.
rem Paths and arguments stay out of blocks and calls, in which cmd would read their special characters again.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "PIXELWIRE_ROOT=%~dp0"
set "PIXELWIRE_JAR=%~dp0cli\target\pixelwire.jar"

set "PIXELWIRE_JAVA=java.exe"
if not defined JAVA_HOME goto check
set "PIXELWIRE_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if not exist "%PIXELWIRE_JAR%" goto build
"%PIXELWIRE_JAVA%" -XX:TieredStopAtLevel=1 -cp "%PIXELWIRE_JAR%" dev.pixelwire.cli.startup.Freshness <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run

:build
"%PIXELWIRE_JAVA%" -version <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto noJava
call mvn --version <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto noMaven
>&2 echo pixelwire: building; the first time takes a minute or so
pushd "%PIXELWIRE_ROOT%"
rem Maven gets neither our input nor our output: both may be pipes that carry frames or results.
call mvn -B -q -pl cli -am package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip <nul >&2
set "PIXELWIRE_BUILT=%ERRORLEVEL%"
popd
if not "%PIXELWIRE_BUILT%"=="0" goto noBuild
>"%PIXELWIRE_ROOT%cli\target\pixelwire.built" echo built

:run
"%PIXELWIRE_JAVA%" -jar "%PIXELWIRE_JAR%" %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo pixelwire: Java was not found. Install a JDK, 17 or later, or set JAVA_HOME.
exit /b 1

:noMaven
>&2 echo pixelwire: Maven was not found, and the command must be built first. Install Maven.
exit /b 1

:noBuild
>&2 echo pixelwire: The build failed; see above. It needs a JDK, 17 or later, and access to Maven's repository.
exit /b 1
