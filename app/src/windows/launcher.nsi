; Lamella.exe: opens the window, with no console, on the file that it is given.
Target amd64-unicode
Name Lamella
Icon "${ICON}"
OutFile "${IMAGE}/Lamella.exe"
RequestExecutionLevel user
SilentInstall silent
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Lamella
VIAddVersionKey FileDescription Lamella
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See third-party.md"
!include FileFunc.nsh

Section
  ${GetParameters} $0
  ; Java reads its own paths in the system's code page, and a short name has no letter beyond that.
  GetFullPathName /SHORT $1 $EXEDIR
  ReadEnvStr $2 JAVA_OPTS
  ClearErrors
  Exec '"$1\runtime\bin\javaw.exe" -XX:+UseSerialGC "@$1\app\window.options" -Dlamella.windowed=true $2 -jar "$1\app\lamella.jar" $0'
  IfErrors 0 +2
    MessageBox MB_ICONSTOP "Lamella cannot find the folder runtime beside it. Unpack the whole zip first."
SectionEnd
