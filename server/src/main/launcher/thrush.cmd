@echo off
rem Runs Thrush from an unpacked distribution, on the first Java of version 21 or newer among
rem THRUSH_JAVA_HOME, its own runtime, JAVA_HOME, the usual folders and PATH.
setlocal
set "ROOT=%~dp0.."
set "JAVA="

call :try "%THRUSH_JAVA_HOME%"
call :try "%ROOT%\runtime"
call :try "%JAVA_HOME%"
for %%v in ("Eclipse Adoptium" Java Microsoft "Amazon Corretto" Zulu) do (
  for /d %%h in ("%ProgramFiles%\%%~v\*") do call :try "%%~h"
)
for %%j in (java.exe) do if not "%%~$PATH:j"=="" call :try "%%~dp$PATH:j.."

if not defined JAVA (
  echo thrush: Java 21 or newer is needed. Install one with 1>&2
  echo "winget install EclipseAdoptium.Temurin.21.JRE", or set JAVA_HOME to one. 1>&2
  exit /b 2
)

rem The JVM's own warnings would go to standard output, which is the protocol's.
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC ^
  -XX:TieredStopAtLevel=1 %THRUSH_JAVA_OPTIONS% -jar "%ROOT%\lib\thrush.jar" %*
exit /b %ERRORLEVEL%

:try
if defined JAVA exit /b
if not exist "%~1\bin\java.exe" exit /b
findstr /r /c:"^JAVA_VERSION=.2[1-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>&1 || exit /b
set "JAVA=%~1\bin\java.exe"
exit /b
