"""New procedure: a gallery of ready-made rules, each scaled to the study's stock."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.dialogs.form import WorkingDialog
from guiapp.dialogs.growth import GrowthDialog
from guiapp.figures.figure import FigureView
from guiapp.figures.rule_picture import RulePicture
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets import theme
from guiapp.widgets.labels import Note
from guiapp.widgets.search import has_words
from guiapp.widgets.text import plain_label, tooltip
from simcore.formats.described import point_level
from simcore.language import tr
from simcore.presets.gallery import Offer, offers
from simcore.presets.preset import Preset, suppositions, with_preset
from simcore.presets.scale import Scale
from simcore.progress import Progress
from simcore.study.labels import basis_label
from simcore.study.point_checks import points_used
from simcore.study.study import Study

_THUMBNAIL = QSize(64, 38)
_Card = tuple[Offer, RulePicture | None]


def _cards(study: Study, progress: Progress) -> list[_Card]:
    cards: list[_Card] = []
    for offer in offers(study, partial(edits.unused_name, study)):
        progress(None)
        added = offer.study
        cards.append((offer, RulePicture.of(added, added.procedures[-1]) if added else None))
    return cards


def _what_it_uses(before: Study, after: Study) -> str:
    procedure, lines = after.procedures[-1], []
    used = points_used(after, procedure)
    for point in (each for each in after.reference_points if each.name in used):
        text = f"{point.name} = {point_level(after, point.name).removeprefix('F = ')}"
        if point.basis and point.definition != point.name:
            text += f" ({basis_label(point.definition)})"
        if point not in before.reference_points:
            lines.append(tr("{}: will be derived from the model, and is not agreed.").format(text))
        else:
            source = tr(point.source) or tr("This study's own")
            lines.append(f"{text}. {source}.")
    lines += suppositions(after, procedure.parameters)
    if after.tracks_status and not before.tracks_status:
        lines.append(tr("The study will also follow the unfished stock, which takes longer."))
    return "\n".join(lines)


class GalleryDialog(WorkingDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("New procedure"), document, parent)
        self.resize(1000, 620)
        self.ok_button.setText(tr("Add"))
        self.ok_button.setEnabled(False)
        self._cards: dict[QTreeWidgetItem, _Card] = {}
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.list = QTreeWidget()
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setItemsExpandable(False)
        self.list.setAccessibleName(tr("Procedures"))
        self.list.setIconSize(_THUMBNAIL)
        self.list.setIndentation(0)
        self.title, self.sentence = plain_label(bold=True), plain_label(wrap=True)
        self.view, self.uses = FigureView(), Note()
        self.check, self.obstacle = Note("caution"), Note("bad")
        left, right, both = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        left.addWidget(self.search)
        left.addWidget(self.list, 1)
        for widget in (self.title, self.sentence, self.obstacle, self.view, self.uses, self.check):
            right.addWidget(widget, int(widget is self.view))
        both.addLayout(left, 1)
        both.addLayout(right, 1)
        self._layout.setStretch(0, 0)
        self._layout.insertLayout(0, both, 1)
        self.search.textChanged.connect(self._filter)
        self.list.currentItemChanged.connect(self._show_chosen)
        self.list.itemDoubleClicked.connect(self.ok_button.click)
        self.search.setFocus()
        self.task.start(partial(_cards, document.study))

    def conclude(self, outcome: list[_Card]) -> None:
        groups: dict[str, QTreeWidgetItem] = {}
        bold, blank = self.title.font(), QPixmap(_THUMBNAIL)
        blank.fill(Qt.GlobalColor.transparent)
        for offer, picture in outcome:
            if offer.group not in groups:
                groups[offer.group] = heading = QTreeWidgetItem(self.list, [tr(offer.group)])
                heading.setFlags(Qt.ItemFlag.ItemIsEnabled)
                heading.setFont(0, bold)
            usable = picture is not None or offer.needs_growth
            about = tr(offer.preset.sentence) if usable else offer.obstacle
            item = QTreeWidgetItem(groups[offer.group], [f"{tr(offer.preset.title)}\n{about}"])
            item.setToolTip(0, tooltip(about))
            shown = picture.thumbnail(_THUMBNAIL, self.devicePixelRatioF()) if picture else blank
            icon = QIcon(shown)
            icon.addPixmap(shown, QIcon.Mode.Selected)
            item.setIcon(0, icon)
            if not usable:  # it stays selectable, so that the whole reason can be read
                item.setForeground(0, theme.ink(0.45))
            self._cards[item] = offer, picture
        self.list.expandAll()
        self._filter()

    @Slot()
    def _filter(self) -> None:
        shown = []
        for item, (offer, _) in self._cards.items():
            preset = offer.preset
            text = " ".join(map(tr, (offer.group, preset.title, preset.sentence)))
            item.setHidden(not has_words(text, self.search.text()))
            shown += [item] * (not item.isHidden())
        for item in self._cards:
            if group := item.parent():
                group.setHidden(all(each.parent() is not group for each in shown))
        if self.list.currentItem() not in shown:
            self.list.setCurrentItem(shown[0] if shown else QTreeWidgetItem())
        self._show_chosen()

    @property
    def _chosen(self) -> _Card | tuple[None, None]:
        item = self.list.currentItem()
        return self._cards[item] if item in self._cards and not item.isHidden() else (None, None)

    @Slot()
    def _show_chosen(self) -> None:
        offer, picture = self._chosen
        after = offer and offer.study
        self.title.setText(tr(offer.preset.title) if offer else tr("No rule is chosen."))
        self.sentence.setText(tr(offer.preset.sentence) if offer else "")
        asks = offer is not None and offer.needs_growth
        self.obstacle.say(offer.obstacle if offer and not asks else "")
        self.check.say(tr(offer.preset.check) if offer and (after or asks) else "")
        self.uses.say(_what_it_uses(self._document.study, after) if after else "")
        if asks:
            self.uses.say(tr("This rule reads lengths. You will be asked for a growth curve."))
        self.ok_button.setText(tr("Add…") if asks else tr("Add"))
        self.view.show_figure(picture.figure() if picture else None)
        self.ok_button.setEnabled(after is not None or asks)

    def begin(self) -> None:
        offer, _ = self._chosen
        if offer and offer.study:
            self._add(offer.study)
        elif offer and offer.needs_growth:
            GrowthDialog(self._document.study, partial(self._add_to, offer.preset), self).open()

    def _add_to(self, preset: Preset, study: Study) -> None:
        self._add(with_preset(Scale(study), preset, edits.unused_name(study, tr(preset.title))))

    def _add(self, study: Study) -> None:
        name = study.procedures[-1].name
        self.finish(tr("add {}").format(name), study)
        self._document.select_procedure(name)
