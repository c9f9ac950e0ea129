"""Write the plaice study: python -m tests.oracles.plaice FILE.mse

`compare` sets its results beside those that ICES published.
"""

import sys

import numpy as np

from simcore.errors import InputError
from simcore.formats.study_file import save_study
from simcore.projection.runner import Runner
from simcore.statistics.measuring import measure
from simcore.statistics.summaries import SUMMARIES
from simcore.study.management import Procedure
from tests.oracles.comparison import Comparison
from tests.oracles.plaice_loop import plain_run
from tests.oracles.plaice_study import (
    FOLDER,
    LABELS,
    chr_rule,
    plaice_study,
    published_points,
    read,
    statistics,
)

RISK, LEVEL = 0.012, 0.04
"""The gaps allowed in risk 3, and in catch and SSB."""
_PERIODS = {"1-5": (2025, 2029), "6-10": (2030, 2034), "11-20": (2035, 2044)}
_SCAN_STEP = 5


def project(study, procedure, pool="reference", replicates=None):
    run = study.run
    return Runner().project(
        study, study.selection(pool), procedure, replicates or run.replicates, run.seed
    )


def headlines(study, projection):
    pooled = measure(study, projection, lambda: None, in_full=False).pooled
    return {
        each.name: row[list(SUMMARIES).index(each.headline)]
        for each, row in zip(study.statistics, pooled, strict=True)
    }


def rules(study=None, names=None):
    study = study or plaice_study()
    for _, row in read("expected").dropna().iterrows():
        name = f"MP{row.MP}"
        if names is None or name in names:
            ours = headlines(study, project(study, study.procedure(name)))
            yield Comparison(name, "risk 3", ours["risk3"], row.risk, RISK, relative=False)
            yield Comparison(name, "catch / MSY", ours["catch_MSY"], row.catch, LEVEL)
            yield Comparison(name, "SSB / BMSY", ours["SSB_BMSY"], row.ssb, LEVEL)


def plain_loop(replicates=2):
    """Each rule meets another model. The gap is the largest in any year of any replicate."""
    study, models = plaice_study(), list(LABELS)
    for place, rule in read("expected").iterrows():
        name, model, gap = f"MP{rule.MP}", models[place % len(models)], 0.0
        ours = project(study, study.procedure(name), model, replicates).projected
        for replicate in range(replicates):
            for quantity, plain in plain_run(study, model, rule, replicate, study.run.seed).items():
                gap = max(gap, np.abs(ours[quantity][:, 0, replicate] / plain - 1).max())
        yield Comparison(name, f"over a plain loop, in {model}", 1 + gap, 1, 0.001)


def scan():
    """The sizes of the gaps are averaged, so that they cannot cancel."""
    study, published = plaice_study(), read("expected_scan").set_index(["x", "years"])
    judged = {name: study.replace(statistics=statistics(span)) for name, span in _PERIODS.items()}
    gaps = {period: [] for period in _PERIODS}
    for x in sorted(set(read("expected_scan").x))[_SCAN_STEP::_SCAN_STEP]:
        projection = project(study, chr_rule("scan", "UK-FSP", x, 1.4))
        for period, each in judged.items():
            ours, theirs = headlines(each, projection), published.loc[x, period]
            gaps[period].append(
                (
                    ours["risk3"] - theirs.risk_Blim_max,
                    ours["catch_MSY"] / theirs.Catch_rel - 1,
                    ours["SSB_BMSY"] / theirs.SSB_rel - 1,
                )
            )
    for period, found in gaps.items():
        figures = ("risk 3", "catch, as a share", "SSB, as a share")
        sizes = np.abs(found).T
        for figure, size, allowed in zip(figures, sizes, (RISK, LEVEL, LEVEL), strict=True):
            case = f"scan, years {period}"
            yield Comparison(case, f"mean gap in {figure}", size.mean(), 0, allowed, relative=False)
            yield Comparison(case, f"largest gap in {figure}", size.max(), 0, None, relative=False)


def _steady(study, model, fbar):
    """Return the medians of the last 10 of 100 years at a constant F."""
    values = {"target": fbar, "lower": 0, "upper": 0, "by_effort": 1}
    procedure = Procedure(name="F", rule="harvest-ramp", estimator="perfect", parameters=values)
    series = project(study, procedure, model).projected
    return {name: np.median(series[name][-10:]) for name in ("catch", "SSB")}


def reference_points():
    """Our MSY is the highest catch on a grid of F, which owes nothing to the published FMSY."""
    study = plaice_study().replace(projection=(2024, 2124))
    for model in LABELS:
        theirs = published_points(model)

        def catch(fbar, model=model):
            return _steady(study, model, round(fbar, 2))["catch"]

        coarse = max(np.arange(0.1, 0.55, 0.1), key=catch)
        catches = {fbar: catch(fbar) for fbar in coarse + np.arange(-0.06, 0.07, 0.02)}
        best = max(catches, key=catches.get)
        yield Comparison(model, "MSY", catches[best], theirs.MSY, 0.02)
        yield Comparison(model, "FMSY, to the nearest 0.02", best, theirs.FMSY, None)
        at_theirs = _steady(study, model, theirs.FMSY)["SSB"]
        yield Comparison(model, "SSB at the published FMSY", at_theirs, theirs.BMSY, None)
        yield Comparison(model, "B0", _steady(study, model, 0)["SSB"], theirs.B0, None)


def compare():
    for part in (rules, plain_loop, scan, reference_points):
        yield from part()


def main(arguments):
    if len(arguments) != 1:
        return __doc__.splitlines()[0]
    if not FOLDER.exists():
        return f"The plaice evaluation is not at {FOLDER}."
    try:
        save_study(plaice_study(), arguments[0])
    except (InputError, OSError) as error:
        return str(error)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
