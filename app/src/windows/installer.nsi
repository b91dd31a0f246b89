; Installs for one user, so it needs no administrator. It removes only what it has put there.
Target amd64-unicode
ManifestDPIAware true

Name "Lamella ${VERSION}"
OutFile "${OUT}"
RequestExecutionLevel user
InstallDir "$LOCALAPPDATA\Programs\Lamella"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Lamella"
!define CLASSES "Software\Classes"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include MUI2.nsh
!include WordFunc.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Lamella.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Slovenian
!insertmacro MUI_LANGUAGE German

; Puts the user's Path into $0, without Lamella. Goes to `skip` where it is too long for NSIS, which would cut it short.
!macro ReadPath skip
  StrCpy $2 0
  System::Call 'advapi32::RegGetValueW(p 0x80000001, w "Environment", w "Path", i 0x1000FFFF, p 0, p 0, *i 0 r2)'
  StrLen $3 "$INSTDIR"
  IntOp $2 $2 / 2
  IntOp $2 $2 + $3
  IntOp $2 $2 + 16
  IntCmp $2 ${NSIS_MAX_STRLEN} ${skip} 0 ${skip}
  ReadRegStr $0 HKCU Environment Path
  ${WordReplace} ";$0;" ";$INSTDIR\bin;" ";" "+" $0
  StrCpy $0 $0 -1 1
!macroend

!macro Associate root under
  WriteRegStr ${root} "${under}.calc" "" Lamella.Sheet
  WriteRegStr ${root} "${under}Lamella.Sheet" "" "Lamella sheet"
  WriteRegStr ${root} "${under}Lamella.Sheet\DefaultIcon" "" "$INSTDIR\Lamella.exe,0"
  WriteRegStr ${root} "${under}Lamella.Sheet\shell\open\command" "" '"$INSTDIR\Lamella.exe" "%1"'
!macroend

!macro Dissociate root under
  ReadRegStr $0 ${root} "${under}.calc" ""
  StrCmp $0 Lamella.Sheet 0 +2
    DeleteRegKey ${root} "${under}.calc"
  DeleteRegKey ${root} "${under}Lamella.Sheet"
!macroend

!macro Announce
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
  IfFileExists "$INSTDIR\uninstall.exe" 0 +2
    ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
  SetOutPath $INSTDIR
  File /r "${IMAGE}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ; The JDK's classes, already parsed, for a quick start.
  GetFullPathName /SHORT $1 $INSTDIR
  nsExec::Exec '"$1\runtime\bin\java.exe" -XX:+UseSerialGC -Xshare:dump'

  SetOutPath $DOCUMENTS
  CreateShortcut "$SMPROGRAMS\Lamella.lnk" "$INSTDIR\Lamella.exe"
  !insertmacro Associate HKCU "${CLASSES}\"
  ; Windows sends these to the user's keys above. Wine reads them only from here.
  !insertmacro Associate HKCR ""
  ; Other programs have .yaml files too, so Lamella only joins the list under "Open with".
  WriteRegStr HKCU "${CLASSES}\.yaml\OpenWithProgids" Lamella.Sheet ""

  WriteRegStr HKCU "${ENTRY}" DisplayName Lamella
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\Lamella.exe"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1

  !insertmacro ReadPath announce
  StrCmp $0 "" +2
    StrCpy $0 "$0;"
  WriteRegExpandStr HKCU Environment Path "$0$INSTDIR\bin"
  announce:
  !insertmacro Announce
SectionEnd

Section Uninstall
  ; A line for each file and folder of the image, so that a study saved among them stays.
  Delete "$INSTDIR\runtime\bin\server\classes.jsa"
  !include "${REMOVALS}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\Lamella.lnk"

  !insertmacro Dissociate HKCU "${CLASSES}\"
  !insertmacro Dissociate HKCR ""
  DeleteRegValue HKCU "${CLASSES}\.yaml\OpenWithProgids" Lamella.Sheet
  DeleteRegKey HKCU "${ENTRY}"

  !insertmacro ReadPath announce
  WriteRegExpandStr HKCU Environment Path $0
  announce:
  !insertmacro Announce
SectionEnd
