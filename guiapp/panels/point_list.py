"""The list of a study's reference points, with the ages over which F is averaged."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Slot
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.dialogs.point import PointDialog
from guiapp.dialogs.setting_fields import typed_value
from guiapp.models.document import Document
from guiapp.widgets.labels import Note
from guiapp.widgets.text import plain_label, tooltip
from simcore.diagnostics.point_views import PointValues
from simcore.editing import points, variations
from simcore.errors import InputError
from simcore.formats.described import point_definition, point_level, role_names
from simcore.language import tr
from simcore.study.base import span_text, within
from simcore.study.labels import basis_label
from simcore.study.reference_points import ReferencePoint
from simcore.study.study import Study

_MOST_ROWS = 6


def _values(study: Study, name: str, values: PointValues | None) -> list[str]:
    if values is None:
        return ["", ""]
    own = "–" if values.own is None else point_level(study, name, values.own)
    if values.at_bound:
        own = tr("{} (at the highest harvest)").format(own)
    return [point_level(study, name, values.agreed), own]


class PointList(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown_ages: object = None
        self.list, self.problem, self._hint = QTreeWidget(), Note("bad"), Note()
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(tr("Reference points"))
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.add_button = QPushButton(tr("Add a point…"))
        self.edit_button, self.delete_button = QPushButton(tr("Edit…")), QPushButton(tr("Delete"))
        self.ages = QLineEdit()
        self.ages.setAccessibleName(tr("Ages of mean F"))
        self.ages.setMaximumWidth(70)
        self.ages.setToolTip(
            tooltip(
                tr(
                    "The first and the last; if empty, those that make up most of the catch. A "
                    "typed F is not converted when they change."
                )
            )
        )
        row = QHBoxLayout()
        for button in (self.add_button, self.edit_button, self.delete_button):
            row.addWidget(button)
        row.addWidget(self._hint, 1)
        row.addStretch()
        row.addWidget(plain_label(tr("Ages of mean F")))
        row.addWidget(self.ages)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.list)
        layout.addLayout(row)
        layout.addWidget(self.problem)

        self.add_button.clicked.connect(lambda: PointDialog(document, None, self).open())
        self.edit_button.clicked.connect(self._edit)
        self.list.itemActivated.connect(self._edit)
        self.delete_button.clicked.connect(self._delete)
        self.ages.editingFinished.connect(self._on_ages)
        document.changed.connect(self.problem.hide)

    @property
    def _chosen(self) -> ReferencePoint:
        return self._document.study.reference_points[self.list.currentIndex().row()]

    def show_points(self, model: str, values: Mapping[str, PointValues]) -> None:
        """`values` is empty while they are being worked out."""
        study, tree = self._document.study, self.list
        place = max(tree.currentIndex().row(), 0)
        own = tr("In {}").format(model)
        tree.clear()
        tree.setHeaderLabels(
            [tr("Name"), tr("Role"), tr("Defined as"), tr("Study's value"), own, tr("Source")]
        )
        about = tr("Rules use it. If it is derived, it comes from {}, the base model.")
        tree.headerItem().setToolTip(3, tooltip(about.format(study.base_model.name)))
        for point in study.reference_points:
            defined = [
                point.name,
                role_names()[point.role],
                basis_label(point_definition(study, point)),
            ]
            levels = _values(study, point.name, values.get(point.name))
            item = QTreeWidgetItem(tree, [*defined, *levels, tr(point.source)])
            item.setToolTip(5, tooltip(tr(point.source)))
        count = len(study.reference_points)
        if current := tree.topLevelItem(min(place, count - 1)):
            tree.setCurrentItem(current)
            rows = tree.sizeHintForRow(0) * min(count, _MOST_ROWS)
            bar = tree.horizontalScrollBar().sizeHint().height()
            tree.setFixedHeight(tree.header().sizeHint().height() + rows + bar + 4)
        for control in (tree, self.edit_button, self.delete_button):
            control.setVisible(count > 0)
        self._hint.say("" if count else tr("This study has no agreed reference points yet."))
        if self._shown_ages != (study.fbar, study.fbar_ages):
            self._shown_ages = study.fbar, study.fbar_ages
            self.ages.setText(span_text(study.fbar) if study.fbar else "")
            self.ages.setPlaceholderText(span_text(study.fbar_ages))

    def _change(self, text: str, change: Callable[[Study], Study]) -> None:
        self.problem.say("")
        try:
            self._document.edit(text, change(self._document.study))
        except InputError as error:
            self.problem.say(str(error))

    @Slot()
    def _edit(self) -> None:
        PointDialog(self._document, self._chosen, self).open()

    @Slot()
    def _delete(self) -> None:
        name = self._chosen.name
        self._change(tr("delete {}").format(name), lambda study: points.without_point(study, name))

    def _with_ages(self, study: Study) -> Study:
        ages = typed_value(self.ages.text(), tuple[int, int], tr("Ages of mean F"))
        assert isinstance(ages, tuple)
        with within(tr("Ages of mean F")):
            return variations.edited_study(
                study, {"fbar": ages * 2 if len(ages) == 1 else ages or None}
            )

    @Slot()
    def _on_ages(self) -> None:
        if self.ages.isModified():
            self.ages.setModified(False)
            self._change(tr("Ages of mean F"), self._with_ages)
