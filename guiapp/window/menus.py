"""The main window's menus."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QDialog, QMenu, QMessageBox, QWidget

from guiapp.dialogs.briefing import BriefingDialog
from guiapp.dialogs.criteria import CriteriaDialog
from guiapp.dialogs.formula import FormulaDialog
from guiapp.dialogs.manual import ManualDialog
from guiapp.dialogs.package import PackageDialog
from guiapp.dialogs.settings import StudyDialog
from guiapp.dialogs.tune import TuneDialog
from guiapp.panels.compare import View
from guiapp.state.document import Document
from guiapp.state.language import LANGUAGES
from guiapp.state.preferences import Preferences
from guiapp.widgets.asking import show_text
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.text import menu_text, plain_message
from guiapp.widgets.theme import set_theme
from guiapp.window.workspace import Workspace
from simcore import __version__
from simcore.language import tr

Keys = QKeySequence.StandardKey
Role = QAction.MenuRole


def _add(menu: QMenu, text: str, slot: Callable[[], object], keys: str | Keys = "") -> QAction:
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(keys))
    action.triggered.connect(slot)
    return action


def _add_choices(
    menu: QMenu, texts: dict[str, str], chosen: str, choose: Callable[[str], None]
) -> None:
    group = QActionGroup(menu)
    for key, text in texts.items():
        action = group.addAction(menu.addAction(text, partial(choose, key)))
        action.setCheckable(True)
        action.setChecked(key == chosen)


class Menus(QObject):
    def __init__(self, window: Workspace, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        for title, fill in (
            (tr("&File"), self._file),
            (tr("&Edit"), self._edit),
            (tr("&Run"), self._run),
            (tr("&View"), self._view),
            (tr("&Help"), self._help),
        ):
            fill(window.menuBar().addMenu(title))
        # macOS would guess from the words, and take "About this study" for the program's About.
        for menu in (window.menuBar(), *window.findChildren(QMenu)):
            for action in menu.actions():
                if action.menuRole() is Role.TextHeuristicRole:
                    action.setMenuRole(Role.NoRole)

    def _opening(self, dialog: Callable[[Document, QWidget], QDialog]) -> Callable[[], None]:
        def open_dialog() -> None:
            commit_typing()
            dialog(self._window.document, self._window).open()

        return open_dialog

    def _file(self, menu: QMenu) -> None:
        window = self._window
        files, exports = window.files, window.exports
        _add(menu, tr("&New study…"), files.make_new, Keys.New)
        _add(menu, tr("&Open…"), files.choose_and_open, Keys.Open)
        menu.addMenu(files.recent_menu)
        menu.addMenu(files.bundled_menu)
        _add(menu, tr("&Update with a new year…"), files.update)
        _add(menu, tr("&Save"), files.save, Keys.Save)
        _add(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        for text, slot, keys, button in (
            (tr("Copy &table"), exports.table_to_clipboard, "Ctrl+Shift+C", tr("Copy")),
            (tr("Export table as &CSV…"), exports.table_to_csv, "", tr("CSV…")),
            (tr("Export table as &Excel…"), exports.table_to_workbook, "Ctrl+E", tr("Excel…")),
        ):
            action = _add(menu, text, slot, keys)
            action.setIconText(button)
            window.tables.add_button(action)
        _add(menu, tr("Export &plots…"), exports.plots, "Ctrl+Shift+E")
        edit_briefing = self._opening(BriefingDialog)
        window.briefing.edit_wanted.connect(
            _add(menu, tr("Edit brie&fing…"), edit_briefing).trigger
        )
        _add(menu, tr("&Write a report…"), exports.report, "Ctrl+R")
        _add(menu, tr("Package for &managers…"), self._opening(self._package))
        menu.addSeparator()
        _add(menu, tr("&Quit"), window.close, "Ctrl+Q").setMenuRole(Role.QuitRole)

    def _edit(self, menu: QMenu) -> None:
        window, stack = self._window, self._window.document.undo_stack
        self._undo, self._redo = _add(menu, "", stack.undo, Keys.Undo), _add(menu, "", stack.redo)
        self._redo.setShortcuts(Keys.Redo)
        stack.indexChanged.connect(self._name_history)
        self._name_history()
        menu.addSeparator()
        menu.addActions(window.procedures.list.actions())
        menu.addSeparator()
        menu.addMenu(window.operating_models.tests)
        window.operating_models.tests.usual_added.connect(self._show_robustness)
        _add(menu, tr("Rule from a for&mula…"), self._opening(FormulaDialog))
        criteria = _add(menu, tr("O&bjectives and statistics…"), self._opening(CriteriaDialog))
        window.scorecard.edit_wanted.connect(criteria.trigger)
        _add(menu, tr("Stud&y settings…"), self._opening(StudyDialog))

    def _run(self, menu: QMenu) -> None:
        window = self._window
        menu.addActions([window.run_bar.run_action, window.run_bar.stop_action])
        menu.addSeparator()
        tune = _add(menu, tr("&Tune…"), self._opening(TuneDialog), "Ctrl+T")
        window.editor.tune_button.clicked.connect(tune.trigger)
        _add(menu, tr("S&weep or search…"), self._search)

    def _view(self, menu: QMenu) -> None:
        window, tabs = self._window, self._window.tabs
        window.briefing_action.setShortcut(QKeySequence("Ctrl+B"))
        menu.addAction(window.briefing_action)
        menu.addSeparator()
        for place in range(tabs.count()):
            show = partial(self._show_tab, place)
            menu.addAction(tabs.tabText(place), QKeySequence(f"Ctrl+{place + 1}"), show)
        menu.addSeparator()
        for text, keys, panel in (
            (tr("&Models and procedures"), "F8", window.choices),
            (tr("Procedure &editor"), "F9", window.editor),
        ):
            action = menu.addAction(text)
            action.setShortcut(QKeySequence(keys))
            action.setCheckable(True)
            action.setChecked(True)
            action.toggled.connect(panel.setVisible)
        menu.addSeparator()
        themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        _add_choices(menu.addMenu(tr("&Theme")), themes, self._preferences.theme, self._set_theme)
        # Whoever cannot read the present language must be able to find this.
        languages = menu.addMenu("&Language / Langue")
        _add_choices(languages, LANGUAGES, self._preferences.language, self._set_language)

    def _show_tab(self, place: int) -> None:
        self._window.briefing_action.setChecked(False)
        self._window.tabs.setCurrentIndex(place)

    def _set_theme(self, name: str) -> None:
        self._preferences.theme = name
        set_theme(name)

    def _set_language(self, code: str) -> None:
        commit_typing()
        if code != self._preferences.language:
            self._window.language_wanted.emit(code)

    def _package(self, document: Document, parent: QWidget) -> QDialog:
        dialog = PackageDialog(document, self._preferences, parent)
        dialog.written.connect(self._window.exports.done)
        return dialog

    def _help(self, menu: QMenu) -> None:
        _add(menu, tr("&Manual and glossary"), self._show_manual, "F1")
        _add(menu, tr("About this &study"), self._about_study)
        _add(menu, tr("&About MSE Workbench"), self._about).setMenuRole(Role.AboutRole)

    @Slot()
    def _show_manual(self) -> None:
        ManualDialog(self._window, at_briefing=self._window.briefing_action.isChecked()).show()

    @Slot()
    def _show_robustness(self) -> None:
        self._window.compare.show_view(View.ROBUSTNESS)
        self._show_tab(self._window.tabs.indexOf(self._window.compare))

    @Slot()
    def _search(self) -> None:
        self._show_tab(self._window.tabs.indexOf(self._window.trade_offs))
        self._window.trade_offs.ask()

    @Slot()
    def _name_history(self) -> None:
        """Qt's own undo actions would read an ampersand in a procedure's name as a shortcut."""
        stack = self._window.document.undo_stack
        self._undo.setText(tr("&Undo {}").format(menu_text(stack.undoText())).strip())
        self._undo.setEnabled(stack.canUndo())
        self._redo.setText(tr("&Redo {}").format(menu_text(stack.redoText())).strip())
        self._redo.setEnabled(stack.canRedo())

    @Slot()
    def _about_study(self) -> None:
        study = self._window.document.study
        parts = [
            tr(study.description),
            tr(study.notice),
            "\n".join(map(tr, study.cautions)),
            "\n".join(map(tr, study.sources)),
        ]
        show_text(
            self._window, tr(study.title), "\n\n".join(filter(None, parts)) or tr(study.title)
        )

    @Slot()
    def _about(self) -> None:
        text = tr("MSE Workbench {}\n\nManagement strategy evaluation for fisheries.")
        plain_message(
            self._window, QMessageBox.Icon.Information, tr("About"), text.format(__version__)
        ).open()
