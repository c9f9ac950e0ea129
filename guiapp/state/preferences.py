"""What the application remembers from one start to the next."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

from guiapp.state.language import LANGUAGES, system_language

MAX_RECENT = 8


class Preferences:
    def __init__(self, settings: QSettings, data_folder: Path) -> None:
        self._settings = settings
        self.recovery_folder = data_folder / "recovery"
        self.log_file = data_folder / "errors.log"

    @property
    def recent_files(self) -> list[Path]:
        stored = self._settings.value("recent_files", [], list)
        return [Path(str(path)) for path in stored] if isinstance(stored, list) else []

    @property
    def last_study(self) -> str:
        """A path, a bundled study's name, or nothing."""
        return str(self._settings.value("last_study", ""))

    def remember_study(self, source: Path | str) -> None:
        """Note that a file, or a bundled study by name, was opened or saved."""
        self._settings.setValue("last_study", str(source))
        if isinstance(source, Path):
            paths = [source, *(path for path in self.recent_files if path != source)]
            self._settings.setValue("recent_files", [str(path) for path in paths[:MAX_RECENT]])

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return Path(str(self._settings.value("folder", str(Path.home()))))

    @folder.setter
    def folder(self, folder: Path) -> None:
        self._settings.setValue("folder", str(folder))

    @property
    def language(self) -> str:
        stored = str(self._settings.value("language", ""))
        return stored if stored in LANGUAGES else system_language()

    @language.setter
    def language(self, code: str) -> None:
        self._settings.setValue("language", code)

    @property
    def theme(self) -> str:
        return str(self._settings.value("theme", "system"))

    @theme.setter
    def theme(self, name: str) -> None:
        self._settings.setValue("theme", name)

    @property
    def geometry(self) -> QByteArray:
        stored = self._settings.value("geometry")
        return stored if isinstance(stored, QByteArray) else QByteArray()

    @geometry.setter
    def geometry(self, geometry: QByteArray) -> None:
        self._settings.setValue("geometry", geometry)
