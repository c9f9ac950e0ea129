"""A tree that edits any description. It is built from the declared types, so it misses nothing."""

from collections.abc import Mapping, Sequence
from functools import partial
from types import NoneType
from typing import Any, Literal, cast, get_args, get_origin

from PySide6.QtWidgets import (
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
)

from guiapp.dialogs.setting_fields import (
    Reader,
    alternatives,
    element,
    is_simple,
    percent_field,
    prose_field,
    simple_field,
)
from guiapp.dialogs.setting_item import SettingItem, tool_button
from guiapp.dialogs.setting_names import setting_names
from guiapp.dialogs.table import TableDialog
from guiapp.widgets.choices import Choice
from guiapp.widgets.text import tooltip
from simcore.language import tr
from simcore.study.base import Spec
from simcore.study.draw_list import DrawList
from simcore.study.schedules import AgeSchedule
from simcore.study.table import DrawTable, Table

_TAGS = ("form", "rule", "method")
"""The settings that tell one kind of description from its alternatives."""


def _tags(kind: type[Spec]) -> list[tuple[str, str]]:
    return [
        (name, tag)
        for name, field in kind.model_fields.items()
        if name in _TAGS and get_origin(field.annotation) is Literal
        for tag in get_args(field.annotation)
    ]


_PROSE = ("title", "label", "description", "notice", "source", "input", "detail")


class SettingTree(QTreeWidget):
    def __init__(self, spec: Spec, names: Sequence[str], blank_table: Table) -> None:
        """Show the settings of `spec` in `names`. A new table starts as the blank."""
        super().__init__()
        self._blank, self._names = blank_table, setting_names()
        self.setHeaderLabels([tr("Setting"), tr("Value")])
        self.setColumnWidth(0, 360)
        self.setAlternatingRowColors(True)
        self.setStyleSheet("QTreeView::item { height: 24px }")
        self.itemExpanded.connect(SettingItem.open)
        self.itemChanged.connect(self._on_ticked)
        self._readers = self._fields(self.invisibleRootItem(), type(spec), dict(spec), names)

    def values(self) -> dict[str, object]:
        return {name: read() for name, read in self._readers.items()}

    def _on_ticked(self, item: SettingItem) -> None:
        if item.is_ticked:
            item.use()

    def _fields(
        self,
        parent: QTreeWidgetItem,
        kind: type[Spec],
        values: Mapping[str, object],
        names: Sequence[str],
    ) -> dict[str, Reader]:
        readers, items = {}, {}
        for name in names:
            field = kind.model_fields[name]
            label, explanation = self._names.get(f"{kind.__name__}.{name}") or self._names[name]
            default = None if field.is_required() else field.default
            item = items[name] = SettingItem(parent, [label])
            item.setToolTip(0, tooltip(explanation, name))
            value = values.get(name, default)
            if name == "probability" and isinstance(value, float):
                readers[name] = item.hold_field(*percent_field(value, label))
                continue
            if name in _PROSE and value and isinstance(value, str):
                readers[name] = item.hold_field(*prose_field(value))
                continue
            schedule = values if kind is AgeSchedule else None
            readers[name] = self._editor(item, field.annotation, value, schedule)
            if name == "fitted_years":  # a record of the fit, which typing would not redo
                self.itemWidget(item, 1).setEnabled(False)
                self.itemWidget(item, 1).setToolTip(tooltip(explanation))
        if kind is AgeSchedule:
            self._one_or_the_other(items)
            readers["at_age"] = partial(self._for_every_age, readers["at_age"])
        return readers

    def _one_or_the_other(self, items: Mapping[str, SettingItem]) -> None:
        """Values at age and a table by year replace each other, in plain sight."""
        at_age, resample, drawn_with = (
            cast(QLineEdit, self.itemWidget(items[name], 1))
            for name in ("at_age", "resample", "drawn_with")
        )

        def drop_table() -> None:
            if at_age.text().strip():
                resample.clear()
                drawn_with.clear()
                for name in ("table", "walk"):
                    items[name].show_tick(False)

        items["at_age"].on_use, items["table"].on_use = drop_table, at_age.clear

    def _for_every_age(self, read: Reader) -> object:
        values = read()
        if isinstance(values, tuple) and len(values) == 1:
            return values * len(self._blank.columns)
        return values

    def _editor(
        self, item: SettingItem, annotation: Any, value: Any, schedule: Mapping[str, Any] | None
    ) -> Reader:
        """`schedule` holds the settings of the values at age that this is one of, if it is."""
        kinds = [each for each in alternatives(annotation) if each is not NoneType]
        kind, optional = kinds[0], NoneType in alternatives(annotation)
        if is_simple(kind):
            return item.hold_field(*simple_field(kind, value, item.text(0), optional))
        if kind in (DrawTable, DrawList):
            item.setText(1, tr("{} draws").format(len(value.values) if value else 0))
            return lambda: value
        if kind is Table:
            read = self._table(item, value, schedule)
        elif get_origin(kind) is tuple:
            read = self._list(item, element(kind), value or ())
        elif get_origin(kind) is Mapping:
            read = self._mapping(item, get_args(kind), value or {})
        else:
            read = self._spec(item, kinds, value)
        if not optional:
            return read
        item.show_tick(value is not None)
        return lambda: read() if item.is_ticked else None

    def _table(
        self, item: SettingItem, table: Table | None, schedule: Mapping[str, Any] | None
    ) -> Reader:
        blank, at_age = self._blank, (schedule or {}).get("at_age")
        if table is None and at_age:
            row = list(at_age) * (len(blank.columns) // len(at_age))
            blank = Table(blank.name, blank.years[:1], blank.columns, [row])
        held = [table or blank]

        def edit() -> None:
            dialog = TableDialog(item.text(0), held[0], schedule is not None, self)

            def keep() -> None:
                held[0] = dialog.editor.table
                item.use()

            dialog.accepted.connect(keep)
            dialog.open()

        item.hold(tool_button(tr("Edit the table…"), edit))
        return lambda: held[0]

    def _spec(self, item: SettingItem, kinds: list[type[Spec]], value: Spec | None) -> Reader:
        old = dict(value) if value else {}
        entries = [(tag, (kind, name, tag)) for kind in kinds for name, tag in _tags(kind)]
        choice, readers = Choice(item.text(0)), list[dict[str, Reader]]()

        def chosen() -> tuple[type[Spec], dict[str, str]]:
            if not entries:
                return kinds[0], {}
            kind, name, tag = entries[choice.currentIndex()][1]
            return kind, {name: tag}

        def fill() -> None:
            item.takeChildren()
            kind, tag = chosen()
            readers[:] = [
                self._fields(
                    item, kind, old, [name for name in kind.model_fields if name not in tag]
                )
            ]

        def change_kind() -> None:
            item.when_opened(fill)
            item.open()
            item.setExpanded(True)
            item.use()

        def read() -> object:
            if not readers and value is not None:
                return value
            item.open()
            _, tag = chosen()
            return {name: each() for name, each in readers[0].items()} | tag

        if entries:
            choice.offer(entries)
            choice.setCurrentIndex(
                max(
                    [
                        0,
                        *(
                            place
                            for place, (_, each) in enumerate(entries)
                            if old.get(each[1]) == each[2]
                        ),
                    ]
                )
            )
            choice.activated.connect(change_kind)
            item.hold(choice)
        item.when_opened(fill)
        return read

    def _list(self, item: SettingItem, kind: type[Spec], values: Sequence[Spec]) -> Reader:
        """Unticking an entry removes it, and a new one starts as a copy of the last."""
        readers: list[Reader] = []

        def add(value: Spec | None) -> SettingItem:
            child = SettingItem(item, [str(getattr(value, "name", len(readers) + 1))])
            read = self._spec(child, [kind], value)
            child.show_tick(True)
            readers.append(lambda: read() if child.is_ticked else None)
            return child

        def fill() -> None:
            for value in values:
                add(value)

        def add_new() -> None:
            item.setExpanded(True)
            item.open()
            add(values[-1] if values else None).setExpanded(True)
            item.use()

        item.when_opened(fill)
        item.hold(tool_button(tr("Add"), add_new))
        return lambda: values if item.fill else [each for read in readers if (each := read())]

    def _mapping(
        self, item: SettingItem, kinds: tuple[Any, ...], values: Mapping[str, object]
    ) -> Reader:
        keys, readers = get_args(kinds[0]), dict[str, Reader]()
        kind = alternatives(kinds[1])[0]

        def fill() -> None:
            for key in keys or values:
                readers[key] = self._editor(
                    SettingItem(item, [key]), kind | None if keys else kind, values.get(key), None
                )

        def read() -> object:
            found = {key: each() for key, each in readers.items()}
            return (
                values
                if item.fill
                else {key: each for key, each in found.items() if each is not None}
            )

        item.when_opened(fill)
        item.setHidden(not (keys or values))
        return read
