"""Chooses the next control, so that a long run gets round to all, and edits under each view."""

from PySide6.QtWidgets import QDialogButtonBox

from tests.support.random_use.controls import Control, controls, menu_bar

_OFTEN = ("Edit > Undo", "Edit > Redo", "Run > Run", "Run > Stop")


def _views(window):
    """Yield each view of each tab. Left to two separate choices, the deepest would seldom show."""
    yield Control("view", (window.briefing, -1), "Briefing", 3)
    for place in range(window.tabs.count()):
        tab, title = window.tabs.widget(place), window.tabs.tabText(place)
        rows = range(tab.kind.count() if hasattr(tab, "kind") else 0)
        yield from (Control("view", (tab, at), f"{title} > {tab.kind.itemText(at)}") for at in rows)
        if not rows:
            yield Control("view", (tab, -1), title)


class Chooser:
    def __init__(self, hands):
        self._hands, self._random = hands, hands.random
        self._steps_in_dialog = 0

    def _unused(self, found):
        return [each for each in found if not self._hands.used[each.name]]

    def in_dialog(self, dialog):
        """Try a few things, then OK, and give up if that is refused too often."""
        self._steps_in_dialog += 1
        by_role = {
            box.buttonRole(each): each
            for box in dialog.findChildren(QDialogButtonBox)
            for each in box.buttons()
            if box.window() is dialog
        }
        roles = QDialogButtonBox.ButtonRole
        ok, cancel = by_role.get(roles.AcceptRole), by_role.get(roles.RejectRole)
        inner = [each for each in controls(dialog) if each.target not in (ok, cancel)]
        name, chance = type(dialog).__name__, self._random.random()
        haste = 0.02 if self._unused(inner) else 0.04 if ok else 0.15
        if not inner or chance < haste * self._steps_in_dialog:
            return Control("close", dialog, f"{name}: close")
        if ok and ok.isEnabled() and chance > 0.7 and self._steps_in_dialog > 1:
            return Control("button", ok, f"{name}: OK")
        return self._hands.pick(inner)

    def in_window(self, window, panel):
        self._steps_in_dialog = 0
        own = list(controls(panel))
        # Some show only under one view, or once an answer has come, and must be caught then.
        if (unused := self._unused(own)) and self._random.random() < 0.7:
            return self._hands.pick(unused)
        everything = list(controls(window))
        menus = [each for each in menu_bar(window) if each.target.isEnabled()]
        beside = [each for each in everything if each not in own]
        groups = [
            (14, own),
            (22, list(_views(window))),
            (14, beside),
            (12, [each for each in everything if each.kind == "slider"]),
            (8, [each for each in beside if each.name.startswith(("RunBar", "OperatingModels"))]),
            (8, [each for each in beside if each.kind in ("number", "choice", "rows")]),
            (10, menus),
        ]
        often = [each for each in menus if each.name in _OFTEN]
        if often and self._random.random() < 0.09:
            return self._random.choice(often)
        weights, found = zip(*(each for each in groups if each[1]), strict=True)
        return self._hands.pick(self._random.choices(found, weights)[0])
