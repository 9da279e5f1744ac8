; The Start-menu entry. It starts the studio unless it is running, and opens it in the browser.
!include common.nsh
Icon icon.ico
SilentInstall silent

Section
  !insertmacro Studio "$EXEDIR\app" start
  ${If} $Status != 0
    MessageBox MB_ICONSTOP "EAS Studio did not start. To send an alert now, use the encoder's own panel.$\n$\n$Answer$\n$\nIts options are in ${HOME}\settings.txt."
    SetErrorLevel 2
    Quit
  ${EndIf}

  ClearErrors
  ExecShell open $Answer
  ${If} ${Errors}
    MessageBox MB_ICONEXCLAMATION "EAS Studio is running, but no browser opened. Open this address in Edge or Chrome:$\n$\n$Answer"
  ${EndIf}
SectionEnd
