; What the launcher, the installer and the uninstaller share.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
Name "EAS Studio"
OutFile "${OUT}"

!include FileFunc.nsh
!include LogicLib.nsh
!include TextFunc.nsh

; Holds the data, the settings and the installer's log. Nothing here is ever removed.
!define HOME "$LOCALAPPDATA\eas-studio"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "EAS Studio"
VIAddVersionKey FileDescription "EAS Studio"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT licensed"

Var Status
Var Answer

; Runs a command of the studio that is in FOLDER, with no window. Sets $Status, and $Answer to what it printed.
!macro Studio FOLDER WORDS
  ; A folder cannot be renamed or removed while it is some program's current one, so that is never the program's own.
  SetOutPath "${HOME}"
  SetOverwrite off
  File settings.txt
  SetOverwrite lastused
  nsExec::ExecToStack '"${FOLDER}\node.exe" --no-warnings --env-file=settings.txt "${FOLDER}\dist\server\cli.js" ${WORDS}'
  Pop $Status
  ${If} $Status == "error"
    StrCpy $Answer "${FOLDER}\node.exe cannot be run: install the studio again, or ask whether it is being blocked."
  ${Else}
    Pop $Answer
    ${TrimNewLines} $Answer $Answer
  ${EndIf}
!macroend
