@echo off
rem Runs queuesplit. JAVA_HOME chooses the Java, and QUEUESPLIT_OPTS holds options for it, such as -Xmx2g.
rem Workbooks that are dropped on this file are solved.
setlocal DisableDelayedExpansion
set "JAR=%~dp0..\lib\queuesplit.jar"
rem A bare "java" would be looked for in the current folder first, which may be a share.
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "OPTIONS=-Xlog:disable -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -XX:TieredStopAtLevel=1"

set "DROPPED="
if not "%~x1"=="" if exist "%~1" set "DROPPED=solve"

rem A class-data archive shortens the start. Java 19 and later keep it current by themselves; Java 17 goes without.
set "ARCHIVE=-Xshare:auto"
if not defined LOCALAPPDATA goto run
if not exist "%LOCALAPPDATA%\queuesplit\" mkdir "%LOCALAPPDATA%\queuesplit" 2>nul
if not exist "%LOCALAPPDATA%\queuesplit\" goto run
if not defined DROPPED if /i not "%~1"=="solve" goto run
set "OPTIONS=%OPTIONS% -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive"
set "ARCHIVE=-XX:SharedArchiveFile=%LOCALAPPDATA%\queuesplit\classes.jsa"

:run
set "STATUS=9009"
if not defined JAVA goto done
if not exist "%JAVA%" goto done
"%JAVA%" %OPTIONS% "%ARCHIVE%" %QUEUESPLIT_OPTS% -jar "%JAR%" %DROPPED% %*
set "STATUS=%ERRORLEVEL%"
:done
if "%STATUS%"=="9009" (
  echo queuesplit needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  set "STATUS=3"
)
rem Keep the window open, so that the answer can be read.
if defined DROPPED pause 1>&2
exit /b %STATUS%
