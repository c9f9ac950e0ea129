"""A rule whose TAC, or F, is a typed formula.

The text is parsed into a tree, checked against a short list of operations, and walked. It is
never run as Python.
"""

import ast
import keyword
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.language import QT_TR_NOOP, tr
from simcore.procedures.evidence import MEAN_LENGTH, Evidence
from simcore.procedures.family import (
    F_AXIS,
    LENGTH_AXIS,
    SPAWNERS_AXIS,
    TREND_AXIS,
    Advice,
    FishingAdvice,
    Needs,
    RuleCurve,
    RuleFamily,
    Values,
)
from simcore.procedures.indicators import gaps, geometric_mean, log_slope, mean_of_known
from simcore.procedures.parameters import own_parameters

FORMULA = "formula"
MAX_LENGTH = 600
MAX_YEARS = 50
GIVEN_NAMES = ("last_tac", "year")
SPAWNERS, LAST_CATCH = "SSB", "last_catch"
LATER_NAMES = (SPAWNERS, LAST_CATCH)
"""These are given too, unless an older formula has a slider of that name."""
_RESULT = re.compile(r"\s*(F|TAC)\s*=(?!=)")


def _normal_quantile(chance: Floats) -> Any:
    from scipy.special import ndtri

    return ndtri(chance)


def _catch_at(fbar: Floats, evidence: Evidence) -> Floats:
    assert evidence.estimate is not None
    usable = (fbar >= 0) & (fbar < 1e6) & np.ones(len(evidence.last_tac), bool)
    return np.where(usable, evidence.estimate.catch_at_f(np.where(usable, fbar, 0))[0], np.nan)


def _window(evidence: Evidence, index: str, years: int, skipped: int) -> Floats:
    return evidence.series(index).latest(years + skipped)[:years]


_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
# By name: the function, and its number of arguments; None is two or more.
_FUNCTIONS: dict[str, tuple[Callable[..., Any], int | None]] = {
    "min": (lambda *values: reduce(np.minimum, values), None),
    "max": (lambda *values: reduce(np.maximum, values), None),
    "abs": (np.abs, 1),
    "sqrt": (np.sqrt, 1),
    "exp": (np.exp, 1),
    "log": (np.log, 1),
    "qnorm": (_normal_quantile, 1),
    "ifelse": (
        lambda test, yes, no: np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no)),
        3,
    ),
}
_INDEX_FUNCTIONS: dict[str, Callable[[Floats], Floats]] = {
    "mean": mean_of_known,
    "geomean": lambda window: geometric_mean(window)[0],
    "slope": log_slope,
}

Term = Callable[[Mapping[str, Any], Evidence], Any]


class FormulaError(InputError):
    def __init__(self, position: int, cause: str) -> None:
        super().__init__(tr("formula, character {}: {}").format(position + 1, cause))
        self.position = position


@dataclass
class Formula:
    """A checked formula. Its names and indices map to where they first occur in the text."""

    text: str
    names: dict[str, int] = field(default_factory=dict)
    indices: dict[str, int] = field(default_factory=dict)
    windows: list[tuple[str, int, int]] = field(default_factory=list)
    """Each is an index, a number of years, and how many of the latest years are passed over."""
    follows_trend: bool = False
    uses_forecast: bool = False

    def __post_init__(self) -> None:
        if len(self.text) > MAX_LENGTH:
            raise FormulaError(
                MAX_LENGTH, tr("a formula can have at most {} characters").format(MAX_LENGTH)
            )
        # Python's parser counts bytes and writes a power as **; keep each one's place as typed.
        result = _RESULT.match(self.text)
        self.gives_f = bool(result and result[1] == "F")
        self.right_side = self.text[result.end() :] if result else self.text
        spelt = [_SPELLINGS.get(each, each) for each in self.right_side.rjust(len(self.text))]
        self._places = [
            place for place, each in enumerate(spelt) for _ in each.encode(errors="replace")
        ]
        source = "".join(spelt)
        self._indent = len(source) - len(source.lstrip(" "))
        if "#" in source:
            raise FormulaError(self.text.index("#"), tr("# has no meaning here"))
        for word in re.finditer(r"\w+", self.text):
            if keyword.iskeyword(word[0]):
                raise FormulaError(word.start(), tr("the word '{}' cannot be used").format(word[0]))
        try:
            self.evaluate = self._compile(ast.parse(source.strip(" "), mode="eval").body)
        except SyntaxError as error:
            before = source.strip(" ")[: (error.offset or 0) - 1 if error.offset else None]
            cause = (
                tr("this bracket is not matched")
                if "(" in error.msg or ")" in error.msg
                else tr("this cannot be read; is a sign such as * missing?")
            )
            raise FormulaError(self._place(len(before.encode(errors="replace"))), cause) from None
        except (RecursionError, MemoryError, UnicodeError) as error:
            raise FormulaError(0, tr("this cannot be read")) from error

    def refuse_bare(self, indices: Iterable[str]) -> None:
        """An index's name alone would pass for a parameter, and never read the index."""
        for index in indices:
            if index in self.names:
                raise FormulaError(
                    self.names[index],
                    tr("for the latest {}, write mean({}, 1)").format(index, index),
                )

    def _place(self, offset: int) -> int:
        offset += self._indent
        return self._places[offset] if offset < len(self._places) else len(self.text)

    def _fault(self, node: ast.expr, cause: str) -> FormulaError:
        return FormulaError(self._place(node.col_offset), cause)

    def _compile(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(value=int() | float() as number) if type(number) is not bool:
                if not abs(number) < 1e300:
                    raise self._fault(node, tr("this number is too large"))
                return lambda _, __: np.float64(number)
            case ast.Name(id=name):
                self.names.setdefault(name, self._place(node.col_offset))
                return lambda known, _: known[name]
            case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _OPERATORS:
                return self._apply(_OPERATORS[type(sign)], [operand])
            case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
                return self._apply(_OPERATORS[type(sign)], [left, right])
            case ast.Compare(left=left, ops=[test], comparators=[right]) if (
                type(test) in _OPERATORS
            ):
                compare = _OPERATORS[type(test)]
                return self._apply(
                    lambda a, b: np.where(np.isnan(a - b), np.nan, compare(a, b)), [left, right]
                )
            case ast.Tuple():
                raise self._fault(node, tr("a comma only separates the values of a function"))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(node, name, arguments)
        raise self._fault(
            node, tr("only numbers, names, + - * / ^, one of < <= > >=, and functions are allowed")
        )

    def _apply(self, function: Callable[..., Any], arguments: list[ast.expr]) -> Term:
        terms = [self._compile(argument) for argument in arguments]
        return lambda known, evidence: function(*(term(known, evidence) for term in terms))

    def _of_index(self, node: ast.expr, name: str, arguments: list[ast.expr]) -> Term:
        match [*arguments, *[ast.Constant(0)] * (len(arguments) == 2)]:
            case [
                ast.Name(id=index) as where,
                ast.Constant(value=int(years)),
                ast.Constant(value=int(skipped)),
            ] if 1 <= years <= MAX_YEARS - skipped:
                self.indices.setdefault(index, self._place(where.col_offset))
                self.windows.append((index, years, skipped))
                self.follows_trend |= name == "slope" or skipped > 0
                summarise = _INDEX_FUNCTIONS[name]
                return lambda _, evidence: summarise(_window(evidence, index, years, skipped))
        text = tr("write {}(index, years), with 1 to {} years").format(name, MAX_YEARS)
        if len(arguments) > 2:
            text = tr("write {}(index, years, years skipped), within the latest {} years").format(
                name, MAX_YEARS
            )
        raise self._fault(node, text)

    def _call(self, node: ast.expr, name: str, arguments: list[ast.expr]) -> Term:
        if name in _INDEX_FUNCTIONS:
            return self._of_index(node, name, arguments)
        if name == "catch_at":
            if len(arguments) != 1:
                raise self._fault(node, tr("{} takes {} value(s)").format(name, 1))
            self.uses_forecast, fbar = True, self._compile(arguments[0])
            return lambda known, evidence: _catch_at(fbar(known, evidence), evidence)
        if name not in _FUNCTIONS:
            choices = ", ".join([*_FUNCTIONS, *_INDEX_FUNCTIONS, "catch_at"])
            raise self._fault(
                node, tr("there is no function '{}'; the choices are {}").format(name, choices)
            )
        function, count = _FUNCTIONS[name]
        if len(arguments) < 2 if count is None else len(arguments) != count:
            raise self._fault(
                node, tr("{} takes {} value(s)").format(name, count or tr("2 or more"))
            )
        return self._apply(function, arguments)


_SPELLINGS = {"^": "**", "×": "*", "−": "-", "\n": " ", "\r": " ", "\t": " ", "\f": " ", "\0": "?"}


@lru_cache(maxsize=256)
def parse_formula(text: str) -> Formula:
    return Formula(text)


@lru_cache(maxsize=256)
def formula_family(
    text: str, sliders: tuple[tuple[str, tuple[float, float]], ...], has_indicator: bool
) -> RuleFamily:
    formula = parse_formula(text)

    read = formula.names.keys() - dict(sliders).keys()

    def advise(values: Values, evidence: Evidence) -> Advice | FishingAdvice:
        known: dict[str, Any] = {
            **{name: np.asarray(value) for name, value in evidence.points.items()},
            SPAWNERS: evidence.spawners,
            LAST_CATCH: evidence.last_catch,
            **{name: np.float64(values[name]) for name, _ in sliders},
            **evidence.indicators,
            "last_tac": evidence.last_tac,
            "year": np.float64(evidence.year),
        }
        with np.errstate(all="ignore"):
            result = formula.evaluate(known, evidence) * np.ones_like(evidence.last_tac)
        signals = {
            name: known[name] * np.ones_like(result)
            for name in (*evidence.indicators, LAST_CATCH)
            if name in read
        }
        windows = [_window(evidence, *each) for each in formula.windows]
        kind = FishingAdvice if formula.gives_f else Advice
        return kind(result, signals, gaps(*windows) if windows else None)

    needs = Needs.INDICATOR if has_indicator else Needs.NOTHING
    if LAST_CATCH in read:
        needs |= Needs.LAST_CATCH
    if MEAN_LENGTH in formula.indices:
        needs |= Needs.LENGTHS
    if SPAWNERS in read or formula.gives_f or formula.uses_forecast:
        needs |= Needs.ESTIMATE
    y_label = F_AXIS if formula.gives_f else None
    # The limits may be all that reads the indicator, and the formula is flat against it then.
    may_read_indicator = has_indicator and read - {"last_tac", "year", LAST_CATCH}
    if SPAWNERS in read or formula.uses_forecast:
        plot = RuleCurve(None, SPAWNERS_AXIS, (0, 1), y_label)
    elif formula.indices.keys() == {MEAN_LENGTH} and not may_read_indicator:
        plot = RuleCurve(None, LENGTH_AXIS, (0.7, 1.3), y_label)
    elif formula.follows_trend and not may_read_indicator:
        plot = RuleCurve(None, TREND_AXIS, (-0.3, 0.3), y_label)
    else:
        plot = RuleCurve(None, x_range=(0, 2 if formula.indices else 1.2), y_label=y_label)
    return RuleFamily(
        name=FORMULA,
        label=QT_TR_NOOP("Formula"),
        equation=f"{'F' if formula.gives_f else 'TAC'} = {formula.right_side.strip()}",
        parameters=own_parameters(dict(sliders)),
        needs=needs,
        advise=advise,
        plot=plot,
        gives_f=formula.gives_f,
    )
