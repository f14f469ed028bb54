@echo off
rem Starts Weir. JAVA_HOME picks the Java to use, and WEIR_OPTS holds options for it, such as -Xmx4g.
setlocal
set "WEIR_JAVA=java"
if defined JAVA_HOME set "WEIR_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%WEIR_JAVA%" "@%~dp0jvm.options" -XX:+UseSerialGC --add-modules jdk.incubator.vector %WEIR_OPTS% -jar "%~dp0..\lib\weir.jar" %*
if %ERRORLEVEL% equ 9009 echo error: Weir needs Java 17 or later; put java on the PATH, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
