"""ICES's catch scenarios for turbot, herring and blue whiting, from the one forecast."""

from collections import defaultdict

import numpy as np

from simcore.advice.scenarios import catch_scenarios
from simcore.advice.short_term import ShortTerm
from simcore.study.curves import HockeyStick
from simcore.study.fleets import Fleet
from simcore.study.model_parts import Spawning
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table
from tests.oracles.comparison import ORACLES, Comparison, read_rows
from tests.support import toy

FOLDER = ORACLES / "forecast"
CASES = {
    "turbot": ((2, 6), "F=0.32"),
    "celtic-herring": ((2, 5), "catch=15817"),
}
"""The ages of Fbar, and the intermediate year."""
_TURBOT_LEVELS = {"Blim": 2974, "Bpa": 4215, "Btrig": 6387}
_WHITING_TARGETS = {
    "Long-term management strategy (F=FMSY)": "F=0.32",
    "MSY approach: FMSY": "F=0.32",
    "Fpa": "F=0.32",
    "SSB (2027) = Blim": "SSB=1500000",
    "SSB (2027 = Bpa": "SSB=2250000",
    "SSB (2027) = MSY Btrigger": "SSB=2250000",
    "SSB (2027) = SSB (2026)": "SSB=3645041",
    "Catch (2026) = Catch (2025)": "catch=1751013",
    "Catch (2026) = Catch (2025) -20 %": "catch=1751013-20%",
    "Catch (2026) = Catch (2025)  +25%": "catch=1751013+25%",
}


def _columns(rows):
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def inputs(case):
    """Return the intermediate year, and its values at age; the later years repeat them."""
    rows = read_rows(FOLDER / case / "input.csv")
    return int(rows[0]["year"]), _columns([row for row in rows if row["year"] == rows[0]["year"]])


def _study(year, given, fbar):
    """A study whose first projected year is `year`. Its one past year plays no part."""
    ages = given["age"].astype(int)

    def schedule(name):
        return AgeSchedule(at_age=tuple(given[name].tolist()))

    late = "prop_F" in given and given["prop_F"].any()
    model = OperatingModel(
        name="A",
        numbers=Table("numbers.csv", [year - 1, year], ages, [given["numbers"]] * 2),
        harvest=Table("harvest.csv", [year - 1], ages, np.zeros((1, len(ages)))),
        plus_group=True,
        catch_equation="baranov",
        natural_mortality=schedule("M"),
        maturity=schedule("maturity"),
        stock_weight=schedule("stock_weight"),
        catch_weight=schedule("catch_weight"),
        spawning=Spawning(
            after_fishing=schedule("prop_F"), after_natural_mortality=schedule("prop_M")
        )
        if late
        else None,
        fleets=[Fleet(selectivity=schedule("selectivity"))],
        recruitment=Recruitment(curve=HockeyStick(level=1, break_point=1), sigma=0),
    )
    return toy.study(
        [model],
        [toy.constant(0)],
        projection=(year, year + 2),
        observations=Table("observations.csv", [year - 1], ["catch"], [[1]]),
        indices=[],
        indicators=[],
        fbar=fbar,
        statistics=[{"name": "s", "label": "s", "quantity": "SSB", "years": (year, year)}],
    )


def scenarios(case):
    """Yield each scenario's name, its target, and the figures that ICES got for it."""
    by_name = defaultdict(list)
    for row in read_rows(FOLDER / case / "expected.csv"):
        by_name[row["scenario"]].append(row)
    for name, (_, advised, after) in by_name.items():
        if level := _TURBOT_LEVELS.get(name.split()[-1]):
            target = f"SSB={level}"
        elif name.startswith("Catch"):
            target = f"catch={advised['catch']}"
        else:
            target = f"F={advised['Fbar']}"
        figures = {key: float(advised[key]) for key in ("catch", "Fbar", "SSB")}
        # Herring spawn late, so the last SSB depends on the F that was chosen for that year.
        then = f" then F={after['Fbar']}" * (case == "celtic-herring")
        yield name, target + then, figures | {"SSB_next": float(after["SSB"])}


def _compared(case, forecast, cases, tolerance):
    names, targets, expected = zip(*cases, strict=True)
    table = catch_scenarios(forecast, targets)
    for name, scenario, figures in zip(names, table.scenarios, expected, strict=True):
        fished = scenario.fished
        ours = {
            "catch": fished.catch,
            "Fbar": fished.fbar,
            "SSB": fished.spawners,
            "SSB_next": fished.spawners_next,
        }
        for key, theirs in figures.items():
            # At F = 0 their solver stopped at a catch of 3 t, where ours is none, so only show it.
            judged = None if (name, key) == ("F = 0", "catch") else tolerance
            yield Comparison(case, f"{name}: {key}", ours[key], theirs, judged)


def _whiting_scenarios():
    for row in read_rows(FOLDER / "blue-whiting" / "expected.csv"):
        name = row["scenario"]
        target = _WHITING_TARGETS.get(name, name)
        # The inputs have neither the advice for 2025, nor its F to more than three decimals.
        if "Advice" in name or name == "F = F (2025)":
            target = f"catch={row['catch_2026']}"
        figures = {"catch": float(row["catch_2026"]), "SSB_next": float(row["SSB_2027"])}
        yield name, target, figures


def compare():
    for case, (fbar, intermediate) in CASES.items():
        year, given = inputs(case)
        forecast = ShortTerm(_study(year, given, fbar), None, intermediate, given["numbers"][0])
        yield from _compared(case, forecast, scenarios(case), 1e-6)
    given = _columns(read_rows(FOLDER / "blue-whiting" / "input.csv"))
    weight = given["weight_2026_on"]
    given |= {"numbers": given["numbers_2026"], "stock_weight": weight, "catch_weight": weight}
    forecast = ShortTerm(_study(2026, given, (3, 7)), None, "none", given["numbers"][0])
    yield from _compared("blue-whiting", forecast, _whiting_scenarios(), 1e-4)


def write_plain_tables(case, folder, years=12):
    """Write a made-up past that ends in the case's numbers, as a user's assessment tables."""
    year, given = inputs(case)
    ages, past = given["age"].astype(int), range(year - years, year)
    fishing = given["selectivity"]
    survival = np.exp(-fishing - given["M"])
    numbers = [given["numbers"]]
    for _ in past:  # followed backward, with half of the plus group's fish new to it
        later = numbers[0]
        half = later[-1] / 2
        numbers.insert(0, np.r_[later[1:-1], half, half] / survival)
    tables = {
        "numbers": numbers,
        "F": [fishing] * years,
        "M": [given["M"]] * years,
        "maturity": [given["maturity"]] * years,
        "stock weight": [given["stock_weight"]] * years,
        "catch weight": [given["catch_weight"]] * years,
        "proportion of F before spawning": [given["prop_F"]] * years,
        "proportion of M before spawning": [given["prop_M"]] * years,
    }
    for name, rows in tables.items():
        lines = [["year", *ages[:-1], f"{ages[-1]}+"]]
        lines += [[when, *row.tolist()] for when, row in enumerate(rows, past[0])]
        (folder / f"{name}.csv").write_text("".join(",".join(map(str, x)) + "\n" for x in lines))
