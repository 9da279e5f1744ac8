; Installs for one user, with no administrator's rights. /S is silent, and /SIGNIN also starts the studio at sign-in.
!include common.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh

SetCompressor lzma
SetCompress ${COMPRESS}
InstallDir "$LOCALAPPDATA\Programs\EAS Studio"
BrandingText "EAS Studio ${VERSION}"

!define LAUNCHER "$INSTDIR\EAS Studio.exe"
!define MENU_ENTRY "$SMPROGRAMS\EAS Studio.lnk"
!define SIGN_IN_ENTRY "$SMSTARTUP\EAS Studio.lnk"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\EAS Studio"
!define DATA_IS_KEPT "Your accounts, alerts and log are kept in ${HOME}\Data, unless settings.txt beside that folder names another place. Installing again will find them."

Var WasRunning
Var Outcome

!define MUI_ICON icon.ico
!define MUI_UNICON icon.ico
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_COMPONENTSPAGE_TEXT_TOP "EAS Studio is installed for you alone, and needs no internet. If it is already here, its data is backed up first and kept."
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "EAS Studio is installed"
!define MUI_FINISHPAGE_TEXT "Open it from the Start menu. It goes on running until you sign out of Windows.$\r$\n$\r$\n$Outcome"
!define MUI_FINISHPAGE_TEXT_LARGE
!define MUI_FINISHPAGE_RUN "${LAUNCHER}"
!define MUI_FINISHPAGE_RUN_TEXT "Open EAS Studio now"
!insertmacro MUI_PAGE_FINISH

!define MUI_UNCONFIRMPAGE_TEXT_TOP "This stops EAS Studio and removes the program. No alert can be sent from it afterwards. Its data is kept."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "EAS Studio is removed"
!define MUI_FINISHPAGE_TEXT "${DATA_IS_KEPT}"
!insertmacro MUI_UNPAGE_FINISH
!insertmacro MUI_LANGUAGE English

; A silent run has no window, so all that matters is also written down.
!macro Say TEXT
  DetailPrint "${TEXT}"
  CreateDirectory "${HOME}"
  FileOpen $0 "${HOME}\installer.txt" a
  FileSeek $0 0 END
  FileWrite $0 "${TEXT}$\r$\n"
  FileClose $0
!macroend

!macro Refuse TEXT
  !insertmacro Say "${TEXT}"
  MessageBox MB_ICONSTOP "${TEXT}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

; Tries for ten seconds, since a program that is ending or a virus scanner may still hold a file. Sets the error flag.
!macro Move FROM TO
  ${For} $1 1 40
    ClearErrors
    Rename "$INSTDIR\${FROM}" "$INSTDIR\${TO}"
    ${IfNot} ${Errors}
      ${Break}
    ${EndIf}
    Sleep 250
    SetErrors
  ${Next}
!macroend

Function StartAgain
  ${If} $WasRunning == yes
    !insertmacro Studio "$INSTDIR\app" start
    ${If} $Status != 0
      !insertmacro Refuse "EAS Studio did not start again. $Answer"
    ${EndIf}
  ${EndIf}
FunctionEnd

; Leaves the computer as it was, with the earlier version running if it had been. $Outcome says why.
Function GiveUp
  ${IfNot} ${FileExists} "$INSTDIR\app\*"
    Rename "$INSTDIR\old" "$INSTDIR\app"
  ${EndIf}
  RMDir /r "$INSTDIR\new"
  Call StartAgain
  !insertmacro Refuse "EAS Studio ${VERSION} was not installed. $Outcome"
FunctionEnd

Section "EAS Studio"
  SectionIn RO

  ; The slow part comes first, while the earlier version can still send.
  RMDir /r "$INSTDIR\new"
  ClearErrors
  SetOutPath "$INSTDIR\new"
  File /r "${STAGE}\app\*"
  ${If} ${Errors}
    StrCpy $Outcome "Its files cannot be written in $INSTDIR: make space there."
    SetOutPath "$TEMP"
    Call GiveUp
  ${EndIf}

  ; Windows lets nobody write to a program that is running.
  ${If} ${FileExists} "$INSTDIR\app\node.exe"
    FileOpen $0 "$INSTDIR\app\node.exe" a
    ${If} $0 == ""
      SetOutPath "${HOME}"
      ${If} ${Cmd} `MessageBox MB_OKCANCEL|MB_ICONEXCLAMATION|MB_DEFBUTTON2 "EAS Studio is running, and must stop while its data is backed up. No alert can be sent until it has started again.$\n$\nStop it now?" /SD IDOK IDCANCEL`
        StrCpy $Outcome "The earlier version is still running."
        Call GiveUp
      ${EndIf}
      StrCpy $WasRunning yes
      !insertmacro Studio "$INSTDIR\new" stop
      !insertmacro Say $Answer
    ${EndIf}
    FileClose $0
  ${EndIf}

  SetOutPath "${HOME}"
  ${If} ${FileExists} "$INSTDIR\app\*"
    RMDir /r "$INSTDIR\old"
    !insertmacro Move app old
    ${If} ${Errors}
      StrCpy $Outcome "Some program is using $INSTDIR\app: close it, or restart the computer, and install again."
      Call GiveUp
    ${EndIf}
  ${EndIf}
  !insertmacro Move new app
  ${If} ${Errors}
    StrCpy $Outcome "Some program is using $INSTDIR\new: restart the computer, and install again."
    Call GiveUp
  ${EndIf}

  ; The data comes last, since the earlier version cannot open it afterwards.
  !insertmacro Studio "$INSTDIR\app" upgrade
  StrCpy $Outcome $Answer
  ${If} $Status != 0
    !insertmacro Move app new
    Call GiveUp
  ${EndIf}
  !insertmacro Say "Installed EAS Studio ${VERSION}. $Outcome"

  File "/oname=${LAUNCHER}" "${STAGE}\EAS Studio.exe"
  File "/oname=$INSTDIR\eas-studio.cmd" eas-studio.cmd
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  CreateShortcut "${MENU_ENTRY}" "${LAUNCHER}"
  Delete "${SIGN_IN_ENTRY}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "EAS Studio"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${LAUNCHER}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section /o "Start when I sign in to Windows" AtSignIn
  CreateShortcut "${SIGN_IN_ENTRY}" "${LAUNCHER}"
SectionEnd

Section
  Call StartAgain
  RMDir /r "$INSTDIR\old"
SectionEnd

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Refuse "EAS Studio needs Windows 10 or later."
  ${EndIf}
  ClearErrors
  ${GetOptions} $CMDLINE /SIGNIN $0
  ${IfNot} ${Errors}
  ${OrIf} ${FileExists} "${SIGN_IN_ENTRY}"
    !insertmacro SelectSection ${AtSignIn}
  ${EndIf}
FunctionEnd

Section Uninstall
  !insertmacro Studio "$INSTDIR\app" stop
  ${If} ${FileExists} "$INSTDIR\app\*"
    RMDir /r "$INSTDIR\old"
    !insertmacro Move app old
    ${If} ${Errors}
      !insertmacro Refuse "EAS Studio was not removed. Some program is using $INSTDIR\app: close it, or restart the computer, and try again."
    ${EndIf}
  ${EndIf}
  RMDir /r "$INSTDIR\old"
  RMDir /r "$INSTDIR\new"
  Delete "${LAUNCHER}"
  Delete "$INSTDIR\eas-studio.cmd"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "${MENU_ENTRY}"
  Delete "${SIGN_IN_ENTRY}"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro Say "Removed EAS Studio. ${DATA_IS_KEPT}"
SectionEnd
