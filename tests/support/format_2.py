"""Makes `tests/fixtures/format-2`: small studies that between them use every setting of format 2.

Usage: python -m tests.support.format_2. It lists any setting that no saved study uses. Once
format 2 is released, never run it again.
"""

import json
from collections.abc import Mapping

import numpy as np

import simcore
from simcore.editing import robustness
from simcore.study.base import Spec
from simcore.study.draw_list import DrawList
from simcore.study.management import Procedure
from simcore.study.reference_points import ReferencePoint
from simcore.study.risks import ices_risk, objective_on
from simcore.study.schedules import AgeSchedule
from simcore.study.table import DrawTable, Table
from simcore.variants.differences import KINDS
from simcore.variants.named_tests import TESTS
from tests.support import pinned, ramps, toy

FORMAT_2 = pinned.FIXTURES / "format-2"
_AGES = range(1, 5)


def _by_year(name, row, years=toy.PAST):
    return Table(name, years, _AGES, np.outer(np.linspace(0.9, 1, len(years)), row).round(3))


def _with_curve(name, curve, **settings):
    return toy.model(name, recruitment={"curve": curve, "sigma": 0.2, **settings})


def variants():
    study = ramps.study(models=[toy.model(sigma=0.2, label="Base")])
    models = [
        robustness.new_variant(study, "A", {name: test.usual[0]}) for name, test in TESTS.items()
    ]
    first = models[0]
    poor = {"years": (2002, 2003), "lowest_of": (1995, 1999), "forced": True}
    chained = first.replace(
        name="Chained",
        base=first.name,
        tests={},
        futures="its own",
        catch_weight=None,
        fleets=[toy.fleet(label="Trawl")],
        recruitment=first.recruitment.replace(poor=poor),
    )
    return study.replace(operating_models=(*study.operating_models, *models, chained))


def recruitment():
    hockey = {"form": "hockey-stick", "level": 1000, "break_point": 1500}
    sample = {"form": "sample", "values": [800, 1200], "smooth": True, "break_point": 900}
    parts = [
        {
            "curve": hockey,
            "curve_is_median": True,
            "sigma": 0.3,
            "autocorrelation": 0.2,
            "last_departure": 0.1,
            "chances": [1, 2],
            "multipliers": [1, 0.9],
        },
        {"curve": sample, "above": 1000},
        {"curve": {"form": "sample", "values": [0.5, 0.7], "per_spawner": True}, "up_to": 1000},
    ]
    curves = DrawList(
        "curves.csv",
        ["slope", "break_point", "beverton_holt", "exponent", "residual_1", "residual_2"],
        [[0.7, 1500, np.nan, np.nan, -0.2, 0.2], [1.5, np.nan, 0.001, 1.2, -0.1, 0.1]],
    )
    sigmoid = {"form": "beverton-holt", "alpha": 1250, "beta": 750, "exponent": 1.5}
    return toy.study(
        [
            _with_curve("Mixture", {"form": "mixture", "parts": parts, "first_year": 2000}),
            _with_curve("Drawn", {"form": "drawn", "curves": curves, "gives": "medians"}),
            _with_curve("Median", sigmoid, curve_is_median=True),
            _with_curve("Shepherd", {"form": "shepherd", "slope": 2, "threshold": 900, "power": 2}),
        ]
    )


def biology():
    plain, past = toy.model(sigma=0.2), (1995, 1999)
    weights = _by_year("weight.csv", [1, 2, 4, 8], range(1995, 2001))
    multipliers = DrawList("sigma.csv", ["sigma"], [[0.8], [1.2]])
    bycatch = {"rule": "bycatch", "base": 1, "fishing_mortality": 0.01}
    model = plain.replace(
        stock_weight=AgeSchedule(table=weights, resample=past, drawn_with="w", known_until=2000),
        maturity=plain.maturity.replace(error={"cv": [0.1], "each_year": True, "highest": 1}),
        fecundity=toy.by_age(0, 10, 30, 70),
        female_share=0.45,
        landed=toy.by_age(0, 0.5, 1, 1),
        fleets=[
            toy.fleet(catch_weight=toy.by_age(1, 3, 5, 9)),
            toy.fleet("other", allocation=bycatch),
        ],
        implementation={"sigma": 0.1, "autocorrelation": 0.5},
        survival_error={"sigma": 0.1, "after_catch": True, "draws": multipliers},
        surveys={
            "I": toy.survey(
                0.2,
                cycle={"every": 2, "year": 2001},
                weight=toy.by_age(1, 2, 3, 7),
                errors_by_age=True,
                draws=multipliers,
            )
        },
    )
    harvests = [{"year": 2000, "kind": "F", "by_fleet": [0.2, 0.01]}]
    given = Procedure(name="given", rule="given", harvests=harvests, parameters={"multiplier": 1})
    return toy.study(
        [model],
        [toy.constant(100), given],
        units={"spawning": "eggs"},
        tracks_mean_age=True,
        ages_sampled=50,
        lengths={
            "linf": 600,
            "k": 0.4,
            "t0": -0.5,
            "cv": 0.15,
            "first_capture": 200,
            "sample_size": 80,
            "unit": "mm",
        },
    )


def histories():
    harvest = _by_year("harvest.csv", [0, 0.1, 0.2, 0.2])
    plain = toy.model(sigma=0.2, harvest=harvest)
    draws = {
        name: DrawTable(f"{name}.npy", table.years, _AGES, [table.values, table.values / 2])
        for name, table in (("numbers", plain.numbers), ("harvest", harvest))
    }
    index = {
        "name": "I",
        "table": _by_year("index.csv", [10, 5, 2, 1]),
        "past_selectivity": _by_year("seen.csv", [0, 1, 1, 1]),
        "plus_group": True,
    }
    catches = _by_year("catches.csv", [0, 35, 35, 18])
    model = plain.replace(
        fleets=[toy.fleet(selectivity=AgeSchedule(table=harvest, resample=(1997, 1999)))],
        draws={**draws, "own_selectivity": True},
        fit={"method": "vpa", "catch_numbers": catches, "indices": [index]},
        observations=Table("recorded.csv", toy.PAST, ["catch", "I"], [[180, 20]] * 5),
        reference_points={"Btrigger": 2000},
    )
    return ramps.study(models=[model])


def no_history():
    numbers = Table("numbers.csv", [1999, 2000], _AGES, [[1000, 500, 250, 125]] * 2)
    harvest = Table("harvest.csv", [1999], _AGES, [[0] * 4])
    model = toy.model(numbers=numbers, harvest=harvest, has_history=False, surveys={})
    return toy.study(
        [model],
        [toy.constant(100)],
        indices=[],
        indicators=[],
        observations=Table("observations.csv", [1999], ["catch"], [[np.nan]]),
        management={"last_tac": 120},
    )


def management():
    rule = ramps.ramp().with_choices({"estimator": "perfect"})
    entries = {"first_year": 2000, "data": {"I": {"2000": 21.0}}, "boxes": {"TAC": "150"}}
    advice = {
        "year": 2001,
        "headline": "A TAC of 150 t",
        "lines": [("Index", "21")],
        "procedure": rule,
        "entries": entries,
        "basis": "earlier settings",
    }
    search = {
        "procedure": rule,
        "ranges": {"target": (0.5, 1.5)},
        "is_sweep": True,
        "trials": DrawList("trials.csv", ["parameter target"], [[0.5], [1.5]]),
        "has_best": True,
        "unconfirmed": ["safe"],
        "basis": "earlier settings",
    }
    point = ReferencePoint(name="Btarget", basis="BMSY", own=False, source="Agreed in 1999")
    risk = ices_risk(3, "Blim", (2001, 2007))
    half = risk.replace(name="half", conditions=[risk.conditions[0].replace(level=0.5)])
    relative = {"name": "B", "label": "B", "quantity": "SSB", "years": (2007, 2007)}
    fitted = [
        ramps.ramp("ages", assumed_m=1.2, age_cv=0.1, fit_years=10).replace(
            estimator="age-structured"
        ),
        ramps.ramp(
            "totals",
            production_shape=1,
            process_cv=0.1,
            prior_rate=0.2,
            prior_depletion=0.9,
            prior_cv=1,
        ).replace(estimator="production"),
    ]
    tuned = {
        "parameter": "target",
        "value": 1.0,
        "statistic": risk.name,
        "summary": "mean",
        "comparison": "<=",
        "target": 0.05,
        "selection": {"weights": {"A": 1.0}},
        "replicates": 50,
        "seed": 3,
        "basis": "earlier settings",
    }
    return ramps.study(
        [rule.replace(tuned=tuned), *fitted],
        reference_points=(*ramps.POINTS, point),
        statistics=[risk, half, {**relative, "point": "Btarget"}],
        objectives=[objective_on(risk, "<=", 0.05).replace(standing="required")],
        briefing={
            "author": "The working group",
            "labels": {rule.name: "The ramp"},
            "named_at": {rule.name: rule.parameters},
            "figures": {"stock": "B", "risk": "risk3"},
            "tests": {"A": "The base model alone"},
        },
        edits=[{"input": "fbar", "status": "edited", "detail": "from off to 2 4"}],
        imported={
            "futures": "A",
            "settings": {"recent_years": 3},
            "roles": {"n.csv": "numbers"},
            "indices": {
                "I": {"timing": 0.5, "left_out": [1996], "in_fit": False, "has_power": True}
            },
            "marks": {"numbers": "0123456789"},
        },
        updates=[
            {"last_year_before": 1998, "last_year": 1999, "files": ["n.csv"], "notes": ["New."]}
        ],
        notebook={"annual": entries, "forecast": entries, "advice": [advice], "search": search},
    )


def in_full(study):
    """Return every setting, with defaults and variants spelt out, and each table as its sum."""
    context = {"name_table": lambda table: f"{np.nansum(table.values):.6g}"}
    return study.model_dump(mode="json", exclude_none=True, context=context)


def _settings(value):
    """Yield each setting's name, and whether it is off its default."""
    if isinstance(value, Spec):
        for name, field in type(value).model_fields.items():
            is_set = name in KINDS or getattr(value, name) != field.default
            yield f"{type(value).__name__}.{name}", is_set
            yield from _settings(getattr(value, name))
    elif isinstance(value, Mapping | tuple):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _settings(each)


def main():
    FORMAT_2.mkdir(exist_ok=True)
    for make in (variants, recruitment, biology, histories, no_history, management):
        study, path = make(), FORMAT_2 / f"{make.__name__}.mse"
        simcore.run(study, oms=[each.name for each in study.operating_models], replicates=2)
        simcore.save_study(study, path)
        text = json.dumps(in_full(study), ensure_ascii=False, separators=(",", ":"))
        path.with_suffix(".json").write_text(text + "\n", "utf-8")
    saved = map(simcore.load_study, pinned.FIXTURES.glob("format-*/*.mse"))
    found = {pair for study in saved for pair in _settings(study)}
    print("Never set:", *sorted(name for name, _ in found if (name, True) not in found))


if __name__ == "__main__":
    main()
