"""Each setting that an editor offers changes something, or is refused.

The settings come from the declared types. A new one fails here until a stock below holds it.
"""

import hashlib
from contextlib import suppress
from copy import copy

import numpy as np
import pytest
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.point import PointDialog
from guiapp.dialogs.setting_names import setting_names
from guiapp.dialogs.settings import OF_THE_STUDY
from guiapp.dialogs.statistic import StatisticDialog
from guiapp.figures.briefing_table import objective_lines
from guiapp.models.document import Document
from guiapp.widgets.choices import Choice
from guiapp.wizard.settle import SettlePage
from simcore import InputError
from simcore.editing import points, refitting, variations
from simcore.formats.described import point_rows
from simcore.importing.condition.models import condition
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.performance.brief import Brief
from simcore.performance.evaluation import Evaluator
from simcore.procedures.rules import FAMILIES
from simcore.projection.long_run import LongRunSettings, long_run
from simcore.projection.points import judged_points
from simcore.study import risks
from simcore.study.draw_list import DrawList
from simcore.study.idle_parameters import idle_estimator, idle_parameters, idle_value
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.reference_points import ReferencePoint
from simcore.study.settable import (
    parameter_groups,
)
from simcore.study.study import Study
from simcore.study.table import DrawTable, Table
from tests.support import ramps, simulated, toy, walk

RECORDS = ("provenance", "base", "tests")
OF_A_MODEL = [name for name in OperatingModel.model_fields if name not in RECORDS]
NAMES = ("1", "3", "a", "b", "I", "K", "J", "L")
SHOWN_ONLY = {("Recruitment", "fitted_years"), ("Draws", "numbers"), ("Draws", "harvest")}
FLEETS = ("a", "b", "c", "d", "e")


def results(study, procedure=None, series=None):
    found = toy.project(study, procedure=procedure, replicates=12, logged=False)
    names = series or [each.name for each in study.quantities]
    span = study.projection if series else (study.years[0], study.years[-1])
    values = np.array([found.during(name, span) for name in names])
    levels = [] if series else [found.point(name, span).ravel() for name in found.points]
    return hashlib.sha256(np.concatenate([values.ravel(), *levels], dtype="f4")).hexdigest()


def varying(*row):
    return Table("t.csv", toy.PAST, range(1, 5), np.outer([0.9, 1, 0.8, 1.1, 1], row))


def observations(*fleets):
    names = ["catch", "I", "K", *(f"catch_{name}" for name in fleets)]
    rows = [[200, 18 + at % 3, 9 + at, *[40] * len(fleets)] for at in range(5)]
    return Table("observations.csv", toy.PAST, names, rows)


def plain(**changes):
    """Few options are on, so that many settings have nothing to act on."""
    surveys = {"I": toy.survey(0.2), "K": toy.survey(0.2)}
    recruitment = {
        "curve": {"form": "hockey-stick", "level": 1100, "break_point": 1500},
        "sigma": 0.3,
    }
    usual = {"recruitment": recruitment, "catch_weight": toy.by_age(2, 3, 4, 8), "max_harvest": 0.3}
    return toy.model(surveys=surveys, **usual).replace(**changes)


def recruiting(curve, **more):
    return plain(recruitment={"curve": curve, "sigma": 0.3, **more})


def rich():
    bycatch = {
        "rule": "bycatch",
        "base": 10,
        "per_biomass": 0.01,
        "sigma": 0.2,
        "fishing_mortality": 0.02,
    }
    discards = {"rule": "discards", "of": "a", "ratios": (0.1, 0.3), "weights": (1, 5)}
    link = {"column": "3", "reference_weight": 3, "years_per_doubling": 1, "largest_shift": 0.5}
    walking = {"sigma": 0.1, "autocorrelation": 0.3, "own_cv": 0.1, "own_from_age": 2}
    blocks = {"sigma": 0.2, "ages": (2, 3), "length": 3, "first_year": 2000}
    regimes = [{"probability": 0.5, "catchability": each, "sigma": 0.2} for each in (0.01, 0.02)]
    return plain(
        natural_mortality={
            "table": varying(0.7, 0.7, 0.7, 0.7),
            "resample": (1996, 1998),
            "known_until": 2001,
        },
        stock_weight={"table": varying(1, 2, 4, 8), "walk": walking},
        maturity={"at_age": (0, 0.5, 0.7, 0.8), "blocks": blocks},
        spawning={
            "after_fishing": toy.by_age(*[0.3] * 4),
            "after_natural_mortality": toy.by_age(*[0.3] * 4),
        },
        fleets=[
            toy.fleet("a", follows_weight=link),
            toy.fleet("b", selectivity=toy.by_age(1, 1, 0.5, 0.2)),
            toy.fleet("c", allocation=bycatch),
            toy.fleet("d", allocation={"rule": "share", "share": 0.2}),
            toy.fleet("e", allocation=discards | {"by_weight_of": "3"}),
        ],
        implementation={"overruns": (1.1, 1.3), "overrun_years": (2002, 2004)},
        start_errors=[{"ages": (2, 3), "sigma": 0.3, "at_least": 200}],
        recruitment={
            "curve": {"form": "segmented", "slope": 0.7, "break_point": 1500},
            "sigma": 0.3,
            "autocorrelation": 0.5,
            "regimes": {
                "good_multiplier": 1.5,
                "starts_good": True,
                "typical_years": 4,
                "regularity": 3,
            },
            "poor": {"years": (2003, 2005), "lowest_of": (1996, 1997)},
        },
        numbers=Table(
            "n.csv",
            [*toy.PAST, 2000],
            range(1, 5),
            [[900 - 50 * at, 500, 250, 125] for at in range(6)],
        ),
        surveys={
            "I": toy.survey(regimes=regimes, missing_years=(2003,)),
            "K": toy.survey(0.2, selectivity=None, fleet="a", cycle={"every": 2, "year": 1999}),
        },
        age_samples={"S": {"fleet": "a", "sample_size": 50}},
    )


def two_sexes():
    columns = [f"{sex}{age}" for sex in "FM" for age in range(1, 5)]
    return plain(
        numbers=Table("n.csv", [*toy.PAST, 2000], columns, [[500, 250, 125, 62] * 2] * 6),
        harvest=Table("h.csv", toy.PAST, columns, np.zeros((5, 8))),
        female_share=0.6,
        fecundity=toy.by_age(0.5, 3, 9, 20),
        landed=toy.by_age(0.1, 0.5, 0.9, 0.95),
    )


def uncertain():
    marginals = [
        {"name": name, "mean": 1, "sd": 0.2, "lowest": 0.8, "highest": 1.3}
        for name in ("abundance", "recent_recruitment")
    ]
    cells = [{"values": {"steepness": each}} for each in (0.6, 0.8)]
    recruits = Table("r.csv", [*toy.PAST, 2000], "ab", [[900, 1100]] * 6)
    return recruiting(
        {"form": "beverton-holt-steepness", "steepness": 0.7, "unfished_recruits": 1000}
    ).replace(
        uncertainty={
            "grid": {"cells": cells, "recruits": recruits},
            "normal": {"parameters": marginals},
            "recent_years": (1998, 1999),
            "reject_harvest_above": 0.2,
            "reject_spawners_below": 1800,
        }
    )


def by_replicate():
    """It has the options that a modern assessment's draws need, and values of its own."""

    def factors(*names):
        return DrawList("f.csv", names, [[0.8] * len(names), [1.3] * len(names)])

    numbers = np.array([1000, 500, 250, 125])
    harvests = np.random.default_rng(1).uniform(0.05, 0.3, (2, 3, 4))
    by_age = {"errors_by_age": True, "draws": factors("sigma", "2")}
    curve = {"form": "beverton-holt", "alpha": 1500, "beta": 1000, "exponent": 0.8}
    return recruiting(curve, curve_is_median=True).replace(
        fleets=[
            toy.fleet(selectivity={"table": varying(0, 0.5, 1, 1), "resample": (1997, 1999)}),
        ],
        draws={
            "numbers": DrawTable("n.npy", [2000], range(1, 5), [[numbers], [1.2 * numbers]]),
            "harvest": DrawTable("h.npy", toy.PAST[2:], range(1, 5), harvests),
            "own_selectivity": True,
        },
        surveys={
            "I": toy.survey(0.2, weight=toy.by_age(1, 2, 3, 4), **by_age),
            "K": toy.survey(0.2, selectivity=None, fleet="fishery"),
        },
        survival_error={"sigma": 0.1, "draws": factors("sigma")},
        observations=Table("own.csv", [1999], ["I"], [[25]]),
        reference_points={"Blim": 900},
    )


def mixed():
    shepherd = {"form": "shepherd", "slope": 1, "threshold": 1500, "power": 1.2}
    sample = {"form": "sample", "values": (600, 900, 1500), "break_point": 2600}
    errors = {"sigma": 0.3, "autocorrelation": 0.4, "last_departure": 0.2}
    parts = [
        {"curve": shepherd, "chances": (1, 2), "multipliers": (1, 0.8), **errors},
        {"curve": sample, "above": 1000, "up_to": 2800},
    ]
    error = {"cv": (0.2,), "highest": 9}
    return recruiting({"form": "mixture", "parts": parts, "first_year": 2003}).replace(
        fleets=[toy.fleet(catch_weight={"at_age": (2, 3, 5, 8), "error": error})],
        weight_factor={"table": Table("w.csv", [1995, 2002], range(1, 5), [[1] * 4, [0.9] * 4])},
    )


def recruit_rule():
    values = {"m_min": 0.5, "m_max": 1.5, "l_min": 0, "l_max": 30, "k": 0.1}
    return Procedure(
        name="recruits",
        rule="trend-and-recruits",
        indices=("I",),
        age_sample="S",
        parameters=values | {"trend_years": 4, "recruit_years": 2, "recruit_age": 2},
    )


def study_of(model, procedure=None, **changes):
    fleets = FLEETS if len(model.fleets) > 1 else ()
    default = recruit_rule() if model.age_samples else toy.target()
    parts = {
        "observations": observations(*fleets),
        "indices": [{"name": name, "label": name} for name in "IK"],
        "indicators": [
            {"name": name, "label": name, "index": index, "years": 3, "reference": (1996, 1998)}
            for name, index in ("JI", "LK")
        ],
        "age_samples": [{"name": name} for name in model.age_samples],
    }
    if model.reference_points:
        parts["reference_points"] = [{"name": "Blim", "quantity": "SSB", "value": 1000}]
    if model.weight_factor:  # one study reads an assessment, so that its bias can act
        rule = {"target": 0.3, "lower": 0, "upper": 4000}
        default = Procedure(name="ramp", rule="harvest-ramp", parameters=rule)
    return toy.study([model], [procedure or default], **(parts | changes))


MODELS = {
    "plain": plain,
    "baranov": lambda: recruiting(
        {"form": "beverton-holt", "alpha": 1500, "beta": 1000, "cap": 900},
        regimes={"good_multiplier": 1.5, "starts_good": True},
    ).replace(catch_equation="baranov"),
    "ricker": lambda: recruiting({"form": "ricker-alpha-beta", "alpha": 1, "beta": 3e-4}, sigma=0),
    "drawn": lambda: recruiting(
        {
            "form": "drawn",
            "gives": "medians",
            "curves": DrawList(
                "c.csv", ["slope", "ricker", "sigma"], [[1, 3e-4, 0.3], [1.2, 3e-4, 0.5]]
            ),
        }
    ),
    "rich": rich,
    "two sexes": two_sexes,
    "uncertain": uncertain,
    "by replicate": by_replicate,
    "mixed": mixed,
}
OWN_PARTS = {
    "by replicate": (
        *("numbers", "harvest", "fleets", "draws", "surveys", "recruitment", "survival_error"),
        *("observations", "reference_points"),
    ),
    "mixed": ("recruitment", "fleets", "weight_factor", "assessment_bias"),
}
"""The rest of these models is as in the plain one, so it is not tried again."""


def ignored(spec, names, outcome, unedited):
    """Return the places at which some values are taken, and none of them changes the outcome."""
    found = []
    for key, place, values in walk.settings_of(spec, names, NAMES):
        if key in SHOWN_ONLY:
            continue
        taken = False
        for value in values:
            with suppress(InputError):
                entered = walk.put(spec, place, value)
                if outcome({place[0]: entered[place[0]]}) != unedited:
                    break
                taken = True
        else:
            found += [place] * taken
    return found


@pytest.mark.parametrize("name", MODELS)
def test_each_setting_of_a_model_acts_or_is_refused(name):
    model = MODELS[name]()
    # Few enough fish that the limits on harvest, and on a history, come into play.
    study = study_of(model, management={"fixed_tacs": (900,)})

    def outcome(values):
        edited = variations.edited_model(study, model, values)
        return results(variations.with_model(study, model.name, edited))

    silent = ignored(model, OWN_PARTS.get(name, OF_A_MODEL), outcome, results(study))
    assert not silent, str(silent)


FILES = {
    "vpa": ("catch at age", "survey", "biology", "totals"),
    "catch-and-index": ("totals",),
    "assessment": ("numbers", "fishing mortality", "biology", "survey"),
}


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    # Selectivity drifts and the totals are in other units, so that there is something to settle.
    truth = copy(simulated.stock())
    truth.landings = truth.landings * 1000
    truth.f = truth.f * np.linspace(0.9, 1.1, truth.f.size).reshape(truth.f.shape) ** np.arange(8)
    return {
        route: read_stock_data(simulated.write_tables(folder, *names, truth=truth))
        for route, names in FILES.items()
    }


@pytest.fixture(scope="module")
def fitted(data):
    few = ImportSettings(vpa={"bootstraps": 3}, catch_and_index={"bootstraps": 3})
    return {route: build_study(data[route], few) for route in ("vpa", "catch-and-index")}


@pytest.mark.parametrize("route", ["vpa", "catch-and-index"])
def test_each_setting_of_a_fit_acts_or_is_refused(fitted, route):
    study = fitted[route]
    (model,) = study.operating_models

    def outcome(values):
        edited = variations.edited_model(study, model, values)
        refitted = refitting.refit_history(study, model, edited)
        return refitted.numbers, refitted.draws, refitted.fit is None

    silent = ignored(model, ["fit"], outcome, outcome({}))
    assert not silent, str(silent)


def managed():
    limits = {"max_increase": 5, "increase_allowance": 15, "max_decrease": 5, "low_index": 0.9}
    study = study_of(
        rich(),
        toy.target(a=100, b=1500, J0=1.0),
        management={"fixed_tacs": (0,), "agreed_limits": {"indicator": "J", "parameters": limits}},
        tracks_mean_age=True,
        lengths={"linf": 50, "k": 0.4, "first_capture": 25},
        stresses=[
            {"name": "low", "poor_recruitment": {"years": (2006, 2008), "lowest_of": (1996, 1997)}}
        ],
    )
    selection = study.run.selection.replace(stress="low")
    return study.replace(run=study.run.replace(selection=selection))


def test_each_setting_of_a_study_acts_or_is_refused():
    study = managed()

    def outcome(values):
        return results(variations.edited_study(study, values))

    silent = ignored(study, OF_THE_STUDY, outcome, results(study))
    assert not silent, str(silent)


def test_the_unit_of_spawning_output_names_it():
    study = study_of(two_sexes())
    edited = variations.edited_study(study, {"units": study.units.replace(spawning="eggs")})
    shown = [(each.quantity("SSB").label, each.quantity("SSB").unit) for each in (study, edited)]
    assert shown == [("Spawning biomass", "t"), ("Spawning output", "eggs")]


def test_the_walks_reach_every_declared_setting(fitted):
    models = [make() for make in MODELS.values()]
    models += [study.operating_models[0] for study in fitted.values()]
    walks = [(model, OF_A_MODEL) for model in models] + [(managed(), OF_THE_STUDY)]
    reached = {key for each in walks for key, _, _ in walk.settings_of(*each, NAMES)}
    declared = walk.declared(OperatingModel, OF_A_MODEL) | walk.declared(Study, OF_THE_STUDY)
    assert declared - reached == set()


def test_every_declared_setting_has_a_label():
    declared = walk.declared(OperatingModel, OF_A_MODEL) | walk.declared(Study, OF_THE_STUDY)
    names = setting_names()
    assert {each for each in declared if not {".".join(each), each[1]} & names.keys()} == set()


LIMITED = {
    "max_increase": 10,
    "max_decrease": 20,
    "low_index": 0.9,
    "low_index_range": 0.3,
    "initial_cut": 20,
    "interval": 2,
    "early_interval": 1,
    "early_until": 2003,
}


def spread(study, parameter, value):
    """List values across the parameter's usual range, around its own, and far beyond."""
    low, high = study.slider_range(parameter)
    values = [low + share * (high - low) for share in (0.35, 0.9, 0.02, 0.45, 0.15, 0.3, 3, 1000)]
    near = [] if value is None else [value - 1, value + 1]
    return [parameter.nearest_allowed(each, 4) for each in (*values, *near)]


def silent_parameters(study, procedure, parameters):
    def tacs(changes):
        changed = procedure.with_values(changes)
        run = study.run.replace(procedures=[changed.name])
        return results(study.replace(procedures=[changed], run=run), series=["TAC", "catch"])

    unedited, idle, silent = tacs({}), idle_parameters(study, procedure), []
    for parameter in parameters:
        name = parameter.name
        values = spread(study, parameter, procedure.parameters.get(name))
        if name in idle and idle[name].at_any_value:
            assert tacs({name: values[0]}) == unedited, f"{name} is disabled, and yet it acts"
            continue
        taken = [each for each in values if not idle_value(study, procedure, name, each)]
        if taken and all(tacs({name: each}) == unedited for each in taken):
            silent.append(name)
    return silent


@pytest.mark.parametrize("optional", [{}, LIMITED], ids=["bare", "limited"])
def test_each_limit_and_schedule_acts_or_is_disabled_or_refused(optional):
    procedure = toy.target(**optional)
    study = study_of(plain(surveys=dict.fromkeys("IK", toy.survey(0.8))), procedure)
    assert silent_parameters(study, procedure, study.parameters_of(procedure)) == []


def unbundled():
    shared = {"m": 0.9, "w": 1.4, "Iloss": 18, "index_years": 1}
    own = {"ices-chr": {"H": 10}, "ices-rb": {}, "ices-rfb": {"Lref": 35}}
    rules = [Procedure(name=each, rule=each, parameters=shared | own[each]) for each in own]
    lengths = {"linf": 50, "k": 0.4, "first_capture": 25}
    return ramps.study([ramps.ramp(upper=2)]), toy.study(procedures=rules, lengths=lengths)


@pytest.mark.parametrize("rule", list(FAMILIES))
def test_each_parameter_of_a_rule_acts_or_is_disabled(rule, pollock, greenland, bluefin, pacific):
    study, procedure = next(
        (study, procedure)
        for study in (pollock, greenland, bluefin, pacific, *unbundled())
        for procedure in study.procedures
        if procedure.rule == rule
    )
    # With no limits, which could hide what the rule does, and few decisions, which is quick.
    groups = parameter_groups(study, procedure)
    off = dict.fromkeys(each.name for each in groups["limits"] + groups["schedule"])
    procedure = procedure.with_values(off | {"interval": min(len(study.open_years) // 3, 10)})
    selection = study.selection(study.operating_models[0].name)
    study = study.replace(run=study.run.replace(selection=selection))
    idle = idle_parameters(study, procedure)
    shared = [each for each in study.parameters_of(procedure) if each.name in {*idle, "data_lag"}]
    own = groups["rule"] + groups["estimation"]
    assert silent_parameters(study, procedure, dict.fromkeys([*own, *shared])) == []


AFTER_THE_RULE = {
    "error_cv": 0.3,
    "p_star": 40,
    "max_increase": 5,
    "max_decrease": 5,
    "banking": 10,
    "data_lag": 2,
}
ESTIMATED = {
    "ramp": ramps.ramp(upper=2),
    "ramp with more": ramps.ramp(upper=2, **AFTER_THE_RULE),
    "perfect": ramps.ramp(upper=2, **AFTER_THE_RULE).replace(estimator="perfect"),
    "by effort": ramps.ramp(upper=2, by_effort=1, error_cv=0.3),
    "no ramp": ramps.ramp(upper=0),
    "index rule": toy.target(**AFTER_THE_RULE).replace(estimator="shortcut"),
    "formula": ramps.formula("0.1 * SSB").with_values({"error_cv": 0.3}).replace(original=None),
}


@pytest.mark.parametrize("name", ESTIMATED)
def test_each_setting_around_an_estimator_acts_or_is_disabled(name):
    procedure = ESTIMATED[name].replace(parameters={"error_bias": 10, **ESTIMATED[name].parameters})
    study = ramps.study([procedure])
    groups = parameter_groups(study, procedure)
    kinds = ("rule", "estimation", "to catch", "banking")
    named = [
        each for each in study.parameters_of(procedure) if each.name in ("lift_below", "data_lag")
    ]
    tried = [*(each for kind in kinds for each in groups[kind]), *named]
    assert silent_parameters(study, procedure, tried) == []
    both = {
        results(ramps.study([procedure.replace(estimator=each)]), series=["catch"])
        for each in ("perfect", "shortcut")
    }
    assert (len(both) == 1) == bool(idle_estimator(study, procedure))


def enter_another(control, texts=("0.4", "6", "1995-2015")):
    """Yield after each of some other entries is made, and then put the first back."""
    if isinstance(control, Choice):
        first = control.currentIndex()
        for index in set(range(control.count())) - {first}:
            control.setCurrentIndex(index)
            yield
        control.setCurrentIndex(first)
    elif hasattr(control, "toggle"):
        control.toggle()
        yield
        control.toggle()
    else:
        first = control.text()
        for text in texts:
            control.setText(text)
            yield
        control.setText(first)


@pytest.mark.parametrize("route", FILES)
def test_each_setting_of_the_wizard_acts_or_is_hidden_or_refused(qtbot, data, route):
    page = SettlePage(for_a_model=False)
    qtbot.addWidget(page)
    page.show_data(data[route])
    assert page.route.value == route
    for name in ("vpa.bootstraps", "catch_and_index.bootstraps"):
        page.controls[name].setText("2")

    def outcome():
        files, settings = page.settled()
        made = condition(files, settings, lambda _: None)
        model = made.model.replace(provenance=(), fit=None)
        return model, settings.title, settings.biomass_unit, settings.projected_years

    unedited, silent = outcome(), []
    for control in (*page.controls.values(), *(each for row in page.indices.rows for each in row)):
        if control.isVisibleTo(page) and control.isEnabled() and control is not page.route:
            changed = []
            for _ in enter_another(control):
                with suppress(InputError):
                    changed += [] if any(changed) else [outcome() != unedited]
            silent += [control.accessibleName()] * (changed != [] and not any(changed))
    assert not silent, str(silent)


def criterion_dialog(qtbot, study, kind, procedure):
    """Open the first of `kind`. The function applies the dialog, and returns what follows."""
    document, parent, evaluator = Document(study, None), QWidget(), Evaluator()
    qtbot.addWidget(parent, before_close_func=lambda _: parent)  # qtbot's own hold is weak
    make = StatisticDialog if kind == "statistics" else ObjectiveDialog
    dialog = make(document, getattr(study, kind)[0], parent)

    def outcome():
        document.open(study, None)
        dialog.apply()
        edited, found = document.study, evaluator.evaluate(document.study).outcomes[procedure]
        shown = [(each.label, each.higher_is_better) for each in edited.statistics]
        verdicts = [(one.objective.label, one.value, one.verdict) for one in found.scores]
        briefed = [line.title for line in objective_lines(Brief(evaluator.evaluate(edited)))]
        return found.statistics.tobytes(), shown, verdicts, briefed

    return dialog, outcome


@pytest.mark.parametrize("kind", ["statistics", "objectives"])
def test_each_field_of_a_criterion_acts_or_is_refused(qtbot, kind):
    share = {"quantity": "SSB", "years": (2001, 2009), "reducer": "share_below", "level": 2800}
    statistics = [
        {"name": "often", "label": "Often low", "above": 0.3, "headline": "mean", **share},
        {"name": "low", "label": "Low", **share},
    ]
    goal = {"statistic": "low", "summary": "mean", "comparison": "<=", "threshold": 0.05}
    study = study_of(
        plain(),
        statistics=statistics,
        objectives=[{"name": "o", "label": "o", **goal}],
        reference_points=[{"name": "Blim", "quantity": "SSB", "value": 2000}],
    )
    dialog, outcome = criterion_dialog(qtbot, study, kind, "target")
    controls = dialog.findChildren(QLineEdit) + dialog.findChildren(Choice)
    controls = [each for each in controls if each.isVisibleTo(dialog)]
    assert len(controls) >= 5
    unedited, silent = outcome(), []
    for control in controls:
        changed = []
        for _ in enter_another(control, ("95", "2003-2005", "1996")):
            with suppress(InputError):
                changed += [] if any(changed) else [outcome() != unedited]
        silent += [control] * (not any(changed))
    assert silent == []


@pytest.mark.parametrize("kind", ["statistics", "objectives"])
def test_each_field_of_a_risk_acts_or_is_hidden_or_refused(qtbot, kind):
    risk = risks.ices_risk(3, "Btrigger", (2001, 2007))
    other = risks.pooled("catch", "catch", (2001, 2007))
    study = ramps.study(statistics=[risk, other], objectives=[risks.objective_on(risk, "<=", 0.05)])
    dialog, outcome = criterion_dialog(qtbot, study, kind, "ramp")
    controls = dialog.findChildren(QLineEdit) + dialog.findChildren(Choice)
    controls = [each for each in controls if each.isVisibleTo(dialog) and each.isEnabled()]
    if kind == "objectives":  # this only chooses between two ways to state the same risk
        controls.remove(dialog.kind)
    assert len(controls) >= 5
    unedited, silent = outcome(), []
    for control in controls:
        changed = []
        for _ in enter_another(control, ("95", "2001")):
            with suppress(InputError):
                changed += [] if any(changed) else [outcome() != unedited]
        silent += [control.accessibleName() or control] * (changed != [] and not any(changed))
    assert silent == []


@pytest.mark.parametrize("name", LongRunSettings.model_fields)
def test_each_setting_of_the_long_run_acts(name):
    others = {"f_cv": 0.4, "f_phi": 0.8, "ssb_cv": 0.4, "replicates": 11, "years": 24}
    study, few = ramps.study(), LongRunSettings(replicates=10, years=20)
    model = study.base_model
    first, second = (
        long_run(study, model, np.array([0.5]), each, 1200, 2400).yields.tolist()
        for each in (few, few.replace(**{name: others[name]}))
    )
    assert first != second


@pytest.mark.parametrize("basis", [None, "Btrigger", "B40", "dynamic_B0"])
def test_each_field_of_a_reference_point_acts_or_is_hidden_or_refused(qtbot, basis):
    level = {"basis": basis, "value": 0.7} if basis else {"quantity": "SSB", "value": 2000}
    point = ReferencePoint(name="x", role="limit", **level)
    study = ramps.study([toy.constant(0)], [ramps.model(), ramps.model("B", size=2)])
    study = points.with_point(study, None, point)
    document, parent = Document(study, None), QWidget()
    qtbot.addWidget(parent)
    dialog = PointDialog(document, point, parent)

    def outcome():
        document.open(study, None)
        dialog.apply()
        edited = document.study
        name = edited.reference_points[-1].name
        judged = judged_points(edited)[name]
        return (
            judged.multiple,
            judged.basis,
            judged.quantity,
            point_rows(edited)[-1][:2],
            edited.reference_points[-1].source,
        )

    unedited, silent = outcome(), []
    assert document.study == study
    for control in (
        each for kind in (QLineEdit, Choice, QCheckBox) for each in dialog.findChildren(kind)
    ):
        if control.isVisibleTo(dialog):
            changed = []
            for _ in enter_another(control, ("35", "word")):
                with suppress(InputError):
                    changed += [] if any(changed) else [outcome() != unedited]
            silent += [control] * (not any(changed))
    assert silent == []
