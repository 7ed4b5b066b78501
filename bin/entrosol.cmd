@echo off
rem Runs entrosol from a release or a checkout. JAVA_HOME chooses the Java; JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0.."

set "JAVA=java.exe"
if not defined JAVA_HOME goto check_path
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto find_jar
echo entrosol: JAVA_HOME has no bin\java.exe 1>&2
exit /b 1

:check_path
where /q java.exe && goto find_jar
echo entrosol: Java 17 or later is needed: install it, or set JAVA_HOME 1>&2
exit /b 1

:find_jar
set "JAR=%ROOT%\lib\entrosol-cli.jar"
if exist "%JAR%" goto choose_flags
set "JAR=%ROOT%\target\entrosol-cli.jar"
if exist "%JAR%" goto choose_flags
if exist "%ROOT%\pom.xml" goto build_jar
echo entrosol: lib\entrosol-cli.jar is missing 1>&2
exit /b 1

:build_jar
echo entrosol: building target\entrosol-cli.jar 1>&2
call mvn -B -q -Pquick -f "%ROOT%\pom.xml" package <nul 1>&2
if not errorlevel 1 goto choose_flags
echo entrosol: the build failed; it needs Maven and a JDK 1>&2
exit /b 1

rem docs/performance.md gives the reasons for the flags.
:choose_flags
set "FLAGS=-Xlog:disable -XX:-UsePerfData -XX:+IgnoreUnrecognizedVMOptions"
set "HEAP=-Xms64m -Xmn32m"
set "COLLECTOR=-XX:+UseSerialGC"
if "%~1"=="screen" goto many_molecules
if "%~1"=="evaluate" goto many_molecules
if "%~1"=="calibrate" goto many_molecules
set "FLAGS=%FLAGS% -XX:TieredStopAtLevel=1"
goto run

:many_molecules
set "FLAGS=%FLAGS% -XX:FreqInlineSize=50 -XX:InlineSmallCode=500"
if "%~1"=="screen" set "FLAGS=%FLAGS% -XX:-UseOnStackReplacement"
set "FLAGS=%FLAGS% -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=16 -XX:Tier3CompileThreshold=500"
if not defined NUMBER_OF_PROCESSORS goto few_cores
if %NUMBER_OF_PROCESSORS% leq 4 goto few_cores
set "HEAP=-Xms128m"
set "COLLECTOR=-XX:+UseParallelGC"
goto run

:few_cores
set "HEAP=-Xms128m -Xmn96m"
set "FLAGS=%FLAGS% -XX:CICompilerCount=3"

rem The user's own heap or collector replaces ours.
:run
set "GIVEN=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% ."
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:-Xm=%"=="%GIVEN%" set "HEAP="
if not "%GIVEN:HeapSize=%"=="%GIVEN%" set "HEAP="
"%JAVA%" %FLAGS% %HEAP% %COLLECTOR% %JAVA_OPTS% -cp "%JAR%" org.entrosol.internal.cli.Main %*
exit /b %ERRORLEVEL%
