"""The language of the window and of reports."""

from xml.etree import ElementTree

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from simcore.language import Language, use_language
from simcore.shipped import resource_folder

LANGUAGES = {"en": "English", "fr": "Français"}


def system_language() -> str:
    return "fr" if QLocale.system().language() == QLocale.Language.French else "en"


def _translations(code: str) -> dict[str, str]:
    """Qt can look a text up, but cannot list them, so this reads the catalogue's source."""
    messages = ElementTree.parse(resource_folder() / "translations" / f"{code}.ts").iter("message")
    pairs = ((each.findtext("source"), each.findtext("translation")) for each in messages)
    return {source: translation for source, translation in pairs if source and translation}


def set_language(code: str) -> None:
    """Text that is already on show stays as it is. Numbers follow the language."""
    application = QCoreApplication.instance()
    assert application is not None
    for old in application.findChildren(QTranslator):
        application.removeTranslator(old)
        old.setParent(None)
    locale = QLocale.system() if code == system_language() else QLocale(f"{code}_CA")
    QLocale.setDefault(locale)
    use_language(None)
    if code == "en":
        return
    for name, folder in (
        (f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        (code, str(resource_folder() / "translations")),
    ):
        translator = QTranslator(application)
        if translator.load(name, folder):
            application.installTranslator(translator)
    use_language(
        Language(
            code,
            lambda text: QCoreApplication.translate("", text),
            lambda: _translations(code),
            locale.decimalPoint(),
            locale.groupSeparator(),
        )
    )
