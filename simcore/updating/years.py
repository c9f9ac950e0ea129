"""What becomes of the years that a study names, once some of them are past."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from simcore.language import number, tr
from simcore.procedures.implementation.schedule import decision_years
from simcore.study.base import Span, span_text
from simcore.study.briefing import Option
from simcore.study.management import Procedure
from simcore.study.performance import Statistic
from simcore.study.selection import Stress
from simcore.study.settable import (
    fixed_index_parameters,
)
from simcore.study.study import Study


def _later(span: Span, shift: int) -> Span:
    return span[0] + shift, span[1] + shift


def _reworded(text: str, old: Span, new: Span) -> str:
    """Change the years in a label. A lone year is taken for the last, as in "by 2040"."""
    swaps = {str(old[1]): str(new[1]), f"{old[0]}-{old[1]}": span_text(new)}
    swaps[span_text(old)] = span_text(new)
    return re.sub(r"\d+(?:[-–]\d+)?", lambda found: swaps.get(found[0], found[0]), text)


@dataclass(frozen=True)
class Calendar:
    """The old study, moved on by `shift` years."""

    study: Study
    shift: int
    notes: list[str]

    @property
    def _first_decision(self) -> int:
        return max(self.study.first_decision_year, self.study.projection[0] + self.shift)

    def _years_of(self, statistic: Statistic) -> Span:
        """A date stays, and loses what is now past. The end of the projection moves with it."""
        (start, end), (first, last) = statistic.years, self.study.projection
        earliest = first + self.shift + (first <= statistic.years_read[0] < start)
        if end < first:
            return statistic.years
        if start < first:
            return start, end + self.shift * (end == last)
        if end == last or end < earliest:
            return _later(statistic.years, self.shift)
        return max(start, earliest), end

    def _criteria(self) -> dict[str, Any]:
        spans = {each.name: (each.years, self._years_of(each)) for each in self.study.statistics}

        def words(item: Any, statistic: str) -> dict[str, str]:
            keys = ("label", "description")
            return {key: _reworded(getattr(item, key), *spans[statistic]) for key in keys}

        moves: dict[tuple[Span, Span], list[str]] = {}
        for name, pair in spans.items():
            if pair[0] != pair[1]:
                label = _reworded(self.study.statistic(name).label, *pair) or name
                moves.setdefault(pair, []).append(tr("“{}”").format(label))
        for (old, new), names in moves.items():
            text = tr("The years of {} move from {} to {}.")
            self.notes.append(text.format("; ".join(names), span_text(old), span_text(new)))
        objectives = []
        for each in self.study.objectives:
            if self.study.statistic(each.statistic).is_year:
                objectives.append(each)
                if each.threshold < self.study.projection[0] + self.shift:
                    text = tr("The objective '{}' keeps its date, {:g}, which is now past.")
                    self.notes.append(text.format(each.name, each.threshold))
            else:
                objectives.append(each.replace(**words(each, each.statistic)))
        statistics = [
            each.replace(years=spans[each.name][1], **words(each, each.name))
            for each in self.study.statistics
        ]
        return {"statistics": statistics, "objectives": objectives}

    def _stress(self, stress: Stress) -> Stress:
        """A stress is a supposition about the years ahead, so it stays ahead."""
        old = stress.poor_recruitment.years
        new = _later(old, self.shift)
        text = tr("The years of {} move from {} to {}.")
        self.notes.append(text.format(stress.name, span_text(old), span_text(new)))
        return stress.replace(
            poor_recruitment=stress.poor_recruitment.replace(years=new),
            label=_reworded(stress.label, old, new),
            description=_reworded(stress.description, old, new),
        )

    def _values(self, procedure: Procedure, values: Mapping[str, float]) -> dict[str, float]:
        """Drop what has been spent, and keep the years in which a TAC falls due."""
        study, first, kept = self.study, self._first_decision, dict(values)
        if first == study.first_decision_year:
            return kept
        for year, parameter in fixed_index_parameters(study, procedure).items():
            if year < first - study.indicator(procedure.indicator or "").years:
                kept.pop(parameter.name, None)
        if values.get("initial_cut_year", first) < first:
            kept.pop("initial_cut", None)
            kept.pop("initial_cut_year", None)
        ahead = range(study.first_decision_year, study.projection[1] + self.shift + 1)
        due = next((year for year in decision_years(values, ahead) if year >= first), first)
        if due > first:
            kept["first_year"] = float(due)
        return kept

    def _procedure(self, procedure: Procedure) -> Procedure:
        original = procedure.original and self._values(procedure, procedure.original)
        values = self._values(procedure, procedure.parameters)
        return procedure.replace(
            parameters=values, original=None if original == values else original
        )

    def _procedures(self) -> list[Procedure]:
        procedures, told = [], dict[str, list[str]]()
        for old in self.study.procedures:
            procedures.append(new := self._procedure(old))
            if spent := [name for name in old.parameters if name not in new.parameters]:
                text = tr("Now past, and so switched off: {}.").format(", ".join(spent))
                told.setdefault(text, []).append(old.name)
            undated = "initial_cut" in new.parameters and "initial_cut_year" not in new.parameters
            if undated and self._first_decision > self.study.first_decision_year:
                text = tr("The initial cut now falls in {}. Switch it off if it has been made.")
                told.setdefault(text.format(self._first_decision), []).append(old.name)
            if (due := new.parameters.get("first_year")) != old.parameters.get("first_year"):
                text = tr("The next TAC stays due in {:g}.").format(due)
                told.setdefault(text, []).append(old.name)
        self.notes.extend(tr("{}: {}").format(", ".join(who), text) for text, who in told.items())
        return procedures

    def _option(self, option: Option) -> Option:
        same = [each for each in self.study.procedures if each.name == option.procedure]
        agreed = self._values(same[0], option.agreed) if same else option.agreed
        sliders = {
            name: (min(low, agreed[name]), max(high, agreed[name]))
            for name, (low, high) in option.sliders.items()
            if name in agreed
        }
        return option.replace(agreed=agreed, sliders=sliders)

    def changes(self) -> dict[str, Any]:
        """Return the study's fields that change."""
        study, shift = self.study, self.shift
        if not shift:
            return {}
        projection, tacs = _later(study.projection, shift), study.management.fixed_tacs
        self.notes.append(tr("The projection is now of {}.").format(span_text(projection)))
        for year, tac in zip(study.projected_years, tacs[:shift], strict=False):
            text = tr("The fixed TAC of {}, {}, gives way to that year's real catch.")
            self.notes.append(text.format(year, number(tac, ",.7g")))
        if 0 < len(tacs) <= shift:
            text = tr("No TAC is fixed now. If that of {} is settled, enter it in Study settings.")
            self.notes.append(text.format(projection[0]))
        briefing = study.briefing and study.briefing.replace(
            options=[self._option(each) for each in study.briefing.options],
            named_at={
                each.name: self._values(each, study.briefing.named_at[each.name])
                for each in study.procedures
                if each.name in study.briefing.named_at
            },
        )
        return {
            "projection": projection,
            "management": study.management.replace(fixed_tacs=tacs[shift:]),
            "stresses": [self._stress(each) for each in study.stresses],
            "procedures": self._procedures(),
            "briefing": briefing,
            **self._criteria(),
        }
