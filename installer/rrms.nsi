; build.py defines VERSION, FROZEN, SETUP and TARGET.
Target ${TARGET}
SetCompressor /SOLID lzma
ManifestDPIAware true
RequestExecutionLevel admin
Name "RRMS"
OutFile "${SETUP}"
BrandingText "RRMS ${VERSION}"

!include LogicLib.nsh
!include MUI2.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\RRMS"
!define MUI_ICON "${FROZEN}/rrms.ico"
!define MUI_UNICON "${FROZEN}/rrms.ico"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR

LangString Running ${LANG_ENGLISH} "RRMS is running. Close it, for every Windows user, and try again. Nothing was changed."
LangString Running ${LANG_PORTUGUESEBR} "O RRMS está em execução. Feche-o, em todos os usuários do Windows, e tente de novo. Nada foi alterado."
LangString DataKept ${LANG_ENGLISH} "The data in $APPDATA\RRMS was kept."
LangString DataKept ${LANG_PORTUGUESEBR} "Os dados em $APPDATA\RRMS foram mantidos."
LangString Demo ${LANG_ENGLISH} "RRMS demo (simulated)"
LangString Demo ${LANG_PORTUGUESEBR} "Demonstração do RRMS (simulada)"
LangString Manual ${LANG_ENGLISH} "manual.html"
LangString Manual ${LANG_PORTUGUESEBR} "manual.pt-BR.html"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "RRMS"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "RRMS Setup"
VIAddVersionKey LegalCopyright ""

; Windows lets nobody write to a program that is running, whichever user runs it.
!macro RefuseIfRunning program
  ${If} ${FileExists} "$INSTDIR\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${If} ${Errors}
      MessageBox MB_OK|MB_ICONSTOP "$(Running)" /SD IDOK
      SetErrorLevel 3
      Quit
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

; Only what was installed: the folder may hold other things.
!macro RemoveProgram
  !insertmacro RefuseIfRunning "RRMS-Desktop.exe"
  !insertmacro RefuseIfRunning "rrms.exe"
  ${If} ${FileExists} "$INSTDIR\RRMS-Desktop.exe"
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\manual"
    Delete "$INSTDIR\RRMS-Desktop.exe"
    Delete "$INSTDIR\rrms.exe"
    Delete "$INSTDIR\THIRD-PARTY-LICENCES.txt"
    RMDir /r "$SMPROGRAMS\RRMS"
  ${EndIf}
!macroend

Function .onInit
  SetRegView 64
  SetShellVarContext all
  ${If} $INSTDIR == "" ; no /D= was given
    ReadRegStr $INSTDIR HKLM "${ENTRY}" InstallLocation
  ${EndIf}
  ${If} $INSTDIR == ""
    StrCpy $INSTDIR "$PROGRAMFILES64\RRMS"
  ${EndIf}
FunctionEnd

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${FROZEN}/RRMS/*"
  ${If} ${FileExists} "$EXEDIR\site.toml"
    CopyFiles /SILENT "$EXEDIR\site.toml" "$INSTDIR\site.toml"
  ${EndIf}

  ; Every Windows user of the notebook shares one history. S-1-5-32-545 is Users, in any language.
  CreateDirectory "$APPDATA\RRMS"
  nsExec::Exec '"$SYSDIR\icacls.exe" "$APPDATA\RRMS" /grant *S-1-5-32-545:(OI)(CI)M'
  Pop $0

  CreateDirectory "$SMPROGRAMS\RRMS"
  CreateShortcut "$SMPROGRAMS\RRMS\RRMS.lnk" "$INSTDIR\RRMS-Desktop.exe"
  CreateShortcut "$SMPROGRAMS\RRMS\$(Demo).lnk" "$INSTDIR\RRMS-Desktop.exe" "demo"
  CreateShortcut "$SMPROGRAMS\RRMS\Manual.lnk" "$INSTDIR\manual\$(Manual)"
  CreateShortcut "$DESKTOP\RRMS.lnk" "$INSTDIR\RRMS-Desktop.exe"

  WriteUninstaller "$INSTDIR\Uninstall.exe"
  WriteRegStr HKLM "${ENTRY}" DisplayName "RRMS"
  WriteRegStr HKLM "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${ENTRY}" DisplayIcon "$INSTDIR\RRMS-Desktop.exe"
  WriteRegStr HKLM "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKLM "${ENTRY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKLM "${ENTRY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKLM "${ENTRY}" NoModify 1
  WriteRegDWORD HKLM "${ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
  SetRegView 64
  SetShellVarContext all
  !insertmacro RemoveProgram
  Delete "$INSTDIR\site.toml"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$DESKTOP\RRMS.lnk"
  DeleteRegKey HKLM "${ENTRY}"
  DetailPrint "$(DataKept)"
SectionEnd
