@"%~dp0app\node.exe" "--env-file-if-exists=%LOCALAPPDATA%\eas-studio\settings.txt" "%~dp0app\dist\server\cli.js" %*
