# Installs for one user, so that no administrator is needed. installer.py defines the names.
Unicode true
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh
!include "${FILES}"

# Later installers find this one by these three names, so they must never change.
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\MSEWorkbench"
!define UNINSTALLER "uninstall.exe"
!define KIND "MSEWorkbench.Study"

!define KIND_KEY "Software\Classes\${KIND}"
!define SUFFIX_KEY "Software\Classes\.mse"
!define SHORTCUT "$SMPROGRAMS\${TITLE}.lnk"
!define OLDEST_BUILD 17763 # Windows 10 version 1809, which Qt needs

Name "${TITLE}"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\${TITLE}"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "${TITLE} ${VERSION}"
VIProductVersion "${FOUR_NUMBERS}"
VIAddVersionKey /LANG=0 ProductName "${TITLE}"
VIAddVersionKey /LANG=0 FileDescription "${TITLE}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${WINDOW}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

# The language follows that of Windows.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
LangString Welcome ${LANG_ENGLISH} "This installs ${TITLE} ${VERSION} for you alone, and needs no administrator.$\n$\nIt will be in the Start menu, and a double-click will open .mse files. Any other installed version is replaced. Your studies and settings are kept."
LangString Welcome ${LANG_FRENCH} "${TITLE} ${VERSION} sera installé pour vous uniquement, sans droits d’administrateur.$\n$\nIl figurera dans le menu Démarrer, et un double-clic ouvrira les fichiers .mse. Toute autre version installée sera remplacée. Vos études et vos réglages sont conservés."
LangString Study ${LANG_ENGLISH} "${TITLE} study"
LangString Study ${LANG_FRENCH} "Étude ${TITLE}"
LangString TooOld ${LANG_ENGLISH} "${TITLE} needs 64-bit Windows 10 (version 1809) or later."
LangString TooOld ${LANG_FRENCH} "${TITLE} exige Windows 10 (version 1809) ou plus récent, en 64 bits."
LangString Running ${LANG_ENGLISH} "${TITLE} is open. Save your work and close it, then retry."
LangString Running ${LANG_FRENCH} "${TITLE} est ouvert. Enregistrez votre travail et fermez-le, puis recommencez."
LangString Stuck ${LANG_ENGLISH} "Some files of ${TITLE} could not be removed. Close any program that uses them, then try again."
LangString Stuck ${LANG_FRENCH} "Certains fichiers de ${TITLE} n’ont pas pu être supprimés. Fermez tout programme qui les utilise, puis recommencez."

!macro Stop MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  Abort "${MESSAGE}"
!macroend

# A running program cannot be opened for writing. A silent run gives up, having changed nothing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $R0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $R0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
    Abort "$(Running)"
  ${Loop}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" # SHCNE_ASSOCCHANGED
!macroend

Function .onInit
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    !insertmacro Stop "$(TooOld)"
  ${EndIf}
FunctionEnd

# Only the installed version's own uninstaller knows which files are its.
Function RemoveInstalledVersion
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 != ""
  ${AndIf} ${FileExists} "$0\${UNINSTALLER}"
    !insertmacro WaitUntilClosed "$0\${WINDOW}"
    !insertmacro WaitUntilClosed "$0\${COMMAND}"
    ClearErrors
    # With _?= it runs in place: it can be waited for, but cannot delete itself.
    ExecWait '"$0\${UNINSTALLER}" /S _?=$0' $1
    ${If} ${Errors}
    ${OrIf} $1 != 0
      !insertmacro Stop "$(Stuck)"
    ${EndIf}
    Delete "$0\${UNINSTALLER}"
    RMDir $0
  ${EndIf}
FunctionEnd

Section
  Call RemoveInstalledVersion

  # These come first, so that an install that stops half way can be removed.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  WriteRegStr HKCU "${ENTRY}" DisplayName "${TITLE}"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\${WINDOW}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1

  !insertmacro WriteFiles

  SetOutPath $INSTDIR # where the shortcut starts
  CreateDirectory $SMPROGRAMS
  CreateShortcut "${SHORTCUT}" "$INSTDIR\${WINDOW}"

  WriteRegStr HKCU "${KIND_KEY}" "" "$(Study)"
  WriteRegStr HKCU "${KIND_KEY}\DefaultIcon" "" "$INSTDIR\${WINDOW},0"
  WriteRegStr HKCU "${KIND_KEY}\shell\open\command" "" '"$INSTDIR\${WINDOW}" "%1"'
  # Another program may use .mse too, and gets it back from the uninstaller.
  ReadRegStr $0 HKCU "${SUFFIX_KEY}" ""
  ${If} $0 != "${KIND}"
    WriteRegStr HKCU "${ENTRY}" EarlierKind $0
  ${EndIf}
  WriteRegStr HKCU "${SUFFIX_KEY}" "" "${KIND}"
  WriteRegStr HKCU "${SUFFIX_KEY}\OpenWithProgids" "${KIND}" ""
  !insertmacro TellExplorer
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed "$INSTDIR\${WINDOW}"
  !insertmacro WaitUntilClosed "$INSTDIR\${COMMAND}"
  ClearErrors
  !insertmacro RemoveFiles
  ${If} ${Errors}
    !insertmacro Stop "$(Stuck)"
  ${EndIf}
  !insertmacro RemoveEmptyFolders
  Delete "${SHORTCUT}"

  ReadRegStr $0 HKCU "${SUFFIX_KEY}" ""
  ReadRegStr $1 HKCU "${ENTRY}" EarlierKind
  ${If} $0 == "${KIND}"
    DeleteRegValue HKCU "${SUFFIX_KEY}" ""
    ${If} $1 != ""
      WriteRegStr HKCU "${SUFFIX_KEY}" "" $1
    ${EndIf}
  ${EndIf}
  DeleteRegValue HKCU "${SUFFIX_KEY}\OpenWithProgids" "${KIND}"
  DeleteRegKey /ifempty HKCU "${SUFFIX_KEY}\OpenWithProgids"
  DeleteRegKey /ifempty HKCU "${SUFFIX_KEY}"
  DeleteRegKey HKCU "${KIND_KEY}"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro TellExplorer

  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir $INSTDIR
SectionEnd
