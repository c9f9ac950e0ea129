"""The reference set, a grid of steepness and M, and the four scenarios that vary it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Self

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.stock_recruit import lag_one_correlation
from simcore.conditioning.survey_fit import index_residuals
from simcore.study.curves import SteepnessCurve
from simcore.study.fleets import Fleet, Remainder
from simcore.study.model_parts import StartError
from simcore.study.observation import AgeSample, Survey, SurveyRegime
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import PoorRecruitment, Recruitment
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table
from simcore.study.uncertainty import Cell, Grid, Uncertainty

from ..common import provenance, rounded, rounded_table
from . import histories, inputs
from .histories import WEAK_YEARS, History
from .inputs import AGES, YEARS

_STEEPNESS_STEPS, _MORTALITY_STEPS = (-0.12, 0, 0.12), (0.88, 1, 1.12)
_LEVEL_WEIGHTS = (1, 2, 1)
_NEXT_YEARS, _AFTER_WEAK_YEARS = np.isin(YEARS, (2002, 2003)), np.array(YEARS) > 2001


@dataclass(frozen=True)
class Settings:
    """The calibrated inputs."""

    centre: histories.Cell
    cpue_sigma: float

    @classmethod
    def of(cls, values: Mapping[str, float]) -> Self:
        """Take them on the scales of the search."""
        centre = histories.Cell(
            values["steepness"],
            float(np.exp(values["log_mortality"])),
            float(np.exp(values["log_spawners"])),
            values["weak_classes"],
            float(np.tanh(values["atanh_autocorrelation"])),
        )
        return cls(centre, float(np.exp(values["log_cpue_sigma"])))

    @property
    def cells(self) -> list[histories.Cell]:
        centre = self.centre
        return [
            replace(centre, steepness=centre.steepness + step, mortality=centre.mortality * factor)
            for step, factor in product(_STEEPNESS_STEPS, _MORTALITY_STEPS)
        ]


def _recruits_table(name: str, recruits: Floats) -> Table:
    columns = [f"cell {number + 1}" for number in range(recruits.shape[1])]
    return rounded_table(f"recruits_{name}.csv", YEARS, columns, recruits)


def _departure_in_2003(recruits: Floats, history: History, cell: histories.Cell) -> float:
    """Measure from the median, as the projection does; the curve is the mean."""
    ratio = (recruits / histories.on_the_curve(history, cell.steepness))[YEARS.index(2003)]
    return float(np.log(ratio) + inputs.RECRUITMENT_SIGMA**2 / 2)


def _fleets(middle: History) -> tuple[Fleet, ...]:
    fleets = []
    for (name, (label, _)), by_year, share in zip(
        inputs.FLEETS.items(),
        middle.population.inputs.selectivities,
        inputs.ALLOCATION,
        strict=True,
    ):
        values = by_year[..., 0].round(5)
        changes = np.flatnonzero(np.r_[True, (np.diff(values, axis=0) != 0).any(axis=1)])
        table = Table(f"selectivity_{name}.csv", YEARS[0] + changes, AGES, values[changes])
        fleets.append(
            Fleet(
                name=name,
                label=label,
                selectivity=AgeSchedule(table=table),
                allocation=Remainder(weight=rounded(share)),
            )
        )
    return tuple(fleets)


def reference_set(settings: Settings, fitted: Sequence[History]) -> OperatingModel:
    """Every cell has its own recruits, and the selectivities of the middle one."""
    middle, centre = fitted[len(fitted) // 2], settings.centre
    population, seen = middle.population, ~np.isnan(inputs.CPUE)
    cpue_rho = rounded(
        lag_one_correlation(index_residuals(inputs.CPUE[seen], histories.cpue(population)[seen, 0]))
    )
    cells = [
        Cell(
            weight=first * second,
            values={
                "steepness": rounded(cell.steepness),
                "mortality": rounded(cell.mortality),
                "productivity": rounded(history.recruits[0] / middle.recruits[0]),
            },
        )
        for cell, history, (first, second) in zip(
            settings.cells, fitted, product(_LEVEL_WEIGHTS, repeat=2), strict=True
        )
    ]
    recruits = _recruits_table("refset", np.column_stack([history.recruits for history in fitted]))
    survivors_needed = inputs.CAUGHT_AT_AGE_3_IN_2004 * np.exp(inputs.NATURAL_MORTALITY[3] / 2)
    references = "to the ZERO, MAXDEC and CONST columns"
    return OperatingModel(
        name="refset",
        label="Reference set",
        description="A grid of three steepnesses and three levels of M, each with its own "
        "history. The year classes of 2000 and 2001 are weak.",
        numbers=rounded_table("numbers.csv", YEARS, AGES, population.numbers[..., 0]),
        harvest=rounded_table("harvest.csv", YEARS[:-1], AGES, population.harvest[:-1, :, 0]),
        plus_group=True,
        max_harvest=inputs.MAX_HARVEST,
        flatten_at_cap=False,
        natural_mortality=AgeSchedule(at_age=tuple(inputs.NATURAL_MORTALITY)),
        maturity=AgeSchedule(table=Table("maturity.csv", YEARS, AGES, inputs.MATURITY)),
        stock_weight=AgeSchedule(table=Table("stock_weight.csv", YEARS, AGES, inputs.STOCK_WEIGHT)),
        catch_weight=AgeSchedule(table=Table("catch_weight.csv", YEARS, AGES, inputs.CATCH_WEIGHT)),
        fleets=_fleets(middle),
        start_errors=(
            StartError(ages=(1, 2), sigma=inputs.RECRUITMENT_SIGMA),
            StartError(ages=(3, 3), sigma=0.4, at_least=rounded(survivors_needed)),
            StartError(ages=(4, 4), sigma=0.4),
        ),
        recruitment=Recruitment(
            curve=SteepnessCurve(
                steepness=rounded(centre.steepness), unfished_recruits=rounded(middle.recruits[0])
            ),
            sigma=inputs.RECRUITMENT_SIGMA,
            autocorrelation=rounded(centre.autocorrelation),
            last_departure=rounded(_departure_in_2003(middle.recruits, middle, centre)),
            first_year_from_curve=True,
            random_first_year=True,
        ),
        surveys={
            "CPUE": Survey(
                timing=0.5,
                fleet="longline",
                ages=inputs.CPUE_AGES,
                counts="numbers",
                regimes=(SurveyRegime(sigma=rounded(settings.cpue_sigma)),),
                autocorrelation=cpue_rho,
            )
        },
        age_samples={"longline": AgeSample(fleet="longline", sample_size=500)},
        uncertainty=Uncertainty(
            grid=Grid(cells=tuple(cells), recruits=recruits), starts_unfished=True
        ),
        provenance=provenance(
            (
                "published",
                "Catches, CPUE, and ages and lengths caught",
                "CCSBT's later figures, cut at 2004.",
            ),
            ("published", "Growth, weight and maturity", "CCSBT's 2025 model."),
            ("published", "Recruitment variability", "σR = 0.6, and 0.4 on ages 3 and 4 in 2004."),
            ("assumed", "Shape of M at age", "Mid-range at ages 0 and 10, and in lines between."),
            ("assumed", "Spread of the grid", "Steepness ± 0.12 and M ± 12%, weighted 1 : 2 : 1."),
            ("assumed", "Fleets", "Three, with their shares of 2000–2004 and one weight at age."),
            (
                "assumed",
                "Age samples",
                "An effective 500 fish a year; past ones are found from lengths.",
            ),
            ("derived", "Past recruits and selectivities", "Fitted for each cell of the grid."),
            (
                "derived",
                "CPUE catchability and autocorrelation",
                f"From the fitted history; ρ = {cpue_rho:.2f}.",
            ),
            (
                "calibrated",
                "Centre of the grid",
                f"Steepness {centre.steepness:.2f}, and M × {centre.mortality:.2f}, {references}.",
            ),
            (
                "calibrated",
                "Spawning biomass in 2004",
                f"Drawn toward {centre.spawners_2004:,.0f} t, {references}.",
            ),
            (
                "calibrated",
                "Weak year classes",
                f"2000–01 are drawn toward {np.exp(centre.weak_classes):.0%} of the curve, "
                f"{references}.",
            ),
            (
                "calibrated",
                "Recruitment autocorrelation",
                f"{centre.autocorrelation:.2f}, {references}.",
            ),
            ("calibrated", "CPUE error", f"σ = {settings.cpue_sigma:.2f}, {references}."),
        ),
    )


def scenarios(
    base: OperatingModel, settings: Settings, fitted: Sequence[History]
) -> list[OperatingModel]:
    recruits = np.column_stack([history.recruits for history in fitted])

    def scenario(
        name: str, label: str, change: str, table: Table, **recruitment: object
    ) -> OperatingModel:
        assert base.uncertainty is not None
        assert base.uncertainty.grid is not None
        return base.replace(
            name=name,
            futures=name,
            base=base.name,
            label=label,
            description=f"As the reference set, but {change}.",
            uncertainty=base.uncertainty.replace(
                grid=base.uncertainty.grid.replace(recruits=table)
            ),
            recruitment=base.recruitment.replace(**recruitment),
            provenance=(
                *base.provenance,
                *provenance(
                    ("assumed", "This scenario", f"Read from the paper's outline: {change}.")
                ),
            ),
        )

    low = recruits.copy()
    low[_NEXT_YEARS] = recruits[WEAK_YEARS].mean(axis=0)
    low_table, middle = _recruits_table("low", low), len(fitted) // 2
    weak = _departure_in_2003(low[:, middle], fitted[middle], settings.centre)

    curves = np.column_stack(
        [
            histories.on_the_curve(history, cell.steepness)
            for cell, history in zip(settings.cells, fitted, strict=True)
        ]
    )
    tripled = recruits.copy()
    tripled[WEAK_YEARS] *= 3
    # The reference set's later classes are weak only by autocorrelation.
    tripled[_AFTER_WEAK_YEARS] = curves[_AFTER_WEAK_YEARS]

    lightly_fished = np.column_stack([histories.lightly_fished(each).recruits for each in fitted])
    return [
        scenario(
            "lowR2",
            "2 more weak classes",
            "the year classes of 2002 and 2003 are as weak as the two before",
            low_table,
            last_departure=rounded(weak),
        ),
        scenario(
            "lowR4",
            "4 more weak classes",
            "the year classes of 2002–2005 are as weak as the two before",
            low_table,
            # It fades from 2003, and must be the weak classes' own in 2005.
            last_departure=rounded(weak / base.recruitment.autocorrelation**2),
            poor=PoorRecruitment(years=(2004, 2005), lowest_of=(2002, 2003), forced=True),
        ),
        scenario(
            "tripleR",
            "2000–01 tripled",
            "the year classes of 2000 and 2001 are tripled, and recruitment has no autocorrelation",
            _recruits_table("tripled", tripled),
            autocorrelation=0,
            last_departure=0,
        ),
        scenario(
            "expl",
            "Low harvest at age 3",
            "the year classes of 2000 and 2001 are large enough that their harvest at age 3 is at "
            "most 80% of that of ages 2–3 in 1984–1988",
            _recruits_table("expl", lightly_fished),
        ),
    ]


def operating_models(
    calibrated: Mapping[str, float], fitted: Sequence[History] | None = None
) -> list[OperatingModel]:
    """Fit each cell afresh, unless the search hands on the histories that it has `fitted`."""
    settings = Settings.of(calibrated)
    fitted = fitted or histories.as_stored([histories.fit(cell) for cell in settings.cells])
    base = reference_set(settings, fitted)
    return [base, *scenarios(base, settings, fitted)]
