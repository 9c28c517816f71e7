@echo off
rem Stands in for Maven, which is a batch file too: makes the jar, if it is run in the checkout.
if "%1"=="--version" exit /b 0
echo Maven ran
if defined MAVEN_FAILS exit /b 1
if not exist pom.xml exit /b 1
echo jar>cli\target\pixelwire.jar
exit /b 0
