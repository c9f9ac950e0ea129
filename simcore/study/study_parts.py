"""The settings of a study, and what can be read straight from them."""

import numpy as np
from pydantic import Field

from simcore.arrays import Floats
from simcore.errors import unknown_name
from simcore.language import QT_TR_NOOP, tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.procedures.parameters import Parameter, Unit
from simcore.study import quantities
from simcore.study.base import BESIDE_THE_STOCK, Name, Span, Spec, find, remembered, span_range
from simcore.study.briefing import Briefing
from simcore.study.fished_ages import main_ages
from simcore.study.grids import ProcedureGrid
from simcore.study.lengths import Lengths
from simcore.study.management import Index, Indicator, Management, Procedure, SampledAges
from simcore.study.notebook import Notebook
from simcore.study.operating_model import OperatingModel
from simcore.study.origins import Imported, Update
from simcore.study.performance import (
    Display,
    Objective,
    Statistic,
    StatisticGroup,
    StockMeasure,
)
from simcore.study.provenance import Provenance
from simcore.study.recruitment import PoorRecruitment
from simcore.study.reference_points import ReferencePoint, Root, root_of
from simcore.study.selection import ModelSet, RunSettings, Selection, Stress
from simcore.study.table import TableField

AS_SAVED = "as-saved"
"""Names the models, weights and stress that were ticked when the study was saved."""


class Units(Spec):
    """Labels only: numbers times weight at age must already be in the unit of biomass."""

    biomass: str = "t"
    numbers: str = QT_TR_NOOP("thousands")
    spawning: str = ""
    """The unit of spawning output, where that is no biomass."""


class StudyParts(Spec):
    """What the checks read. Only its subclass `Study`, which runs them, is ever built."""

    name: Name
    title: str
    description: str = ""
    notice: str = ""
    """A caution about the inputs, which goes wherever the results go."""
    cautions: tuple[str, ...] = ()
    """What was left out, merged or assumed when the study was made from a user's files."""
    edits: tuple[Provenance, ...] = ()
    """What has been changed among the study's own settings."""
    sources: tuple[str, ...] = ()
    units: Units = Units()
    projection: Span
    observations: TableField
    """Past `catch`, a column for each index, and for several fleets, their `catch_<name>`."""
    reference_set: str
    indices: tuple[Index, ...] = ()
    indicators: tuple[Indicator, ...] = ()
    age_samples: tuple[SampledAges, ...] = ()
    measures: tuple[StockMeasure, ...] = ()
    fbar: Span | None = None
    """The ages over which F is averaged; otherwise those that make up most of the catch."""
    tracks_status: bool = False
    """Whether to follow the dynamic unfished stock and SPR, which takes longer."""
    tracks_mean_age: bool = False
    ages_sampled: float = Field(default=100.0, ge=1, le=1e12)
    """The effective number of fish in each projected mean age."""
    lengths: Lengths | None = None
    """With these, the mean length of the catch is followed."""
    management: Management = Management()
    reference_points: tuple[ReferencePoint, ...] = ()
    run: RunSettings
    display: Display = Display()
    briefing: Briefing | None = None
    sets: tuple[ModelSet, ...] = ()
    stresses: tuple[Stress, ...] = ()
    grids: tuple[ProcedureGrid, ...] = ()
    procedures: tuple[Procedure, ...] = Field(min_length=1)
    """All of them, the grids' members included. A study file leaves the unedited members out."""
    objectives: tuple[Objective, ...] = ()
    statistic_groups: tuple[StatisticGroup, ...] = ()
    statistics: tuple[Statistic, ...] = Field(min_length=1)
    operating_models: tuple[OperatingModel, ...] = Field(min_length=1)
    imported: Imported | None = None
    updates: tuple[Update, ...] = ()
    notebook: Notebook | None = None

    @property
    def past_years(self) -> range:
        return self.operating_models[0].past_years

    @property
    def projected_years(self) -> range:
        return span_range(self.projection)

    @property
    def years(self) -> range:
        return range(self.past_years.start, self.projected_years.stop)

    @property
    def first_decision_year(self) -> int:
        """The first year whose TAC a procedure sets."""
        return self.projection[0] + len(self.management.fixed_tacs)

    @property
    def last_catch(self) -> float:
        """The catch of the last past year, which stands in for that year's TAC."""
        if self.management.last_tac is not None:
            return self.management.last_tac
        return float(self.observations.series(quantities.CATCH, [self.past_years[-1]])[0])

    @property
    def has_history(self) -> bool:
        return all(model.has_history for model in self.operating_models)

    @property
    def recent_tac(self) -> float:
        """The latest TAC that is settled, which gives the scale of catches."""
        return (self.last_catch, *self.management.fixed_tacs)[-1]

    @property
    def open_years(self) -> range:
        """The projected years whose TAC is not fixed."""
        return range(self.first_decision_year, self.projected_years.stop)

    @property
    def fleet_catches(self) -> tuple[str, ...]:
        """The name of each fleet's catch, as a quantity and in the observations."""
        fleets = self.operating_models[0].fleets
        if len(fleets) == 1:
            return (quantities.CATCH,)
        return tuple(quantities.fleet_catch(fleet.name) for fleet in fleets)

    @property
    def has_discards(self) -> bool:
        return any(model.landed for model in self.operating_models)

    @property
    def catches(self) -> tuple[str, ...]:
        """The names of the catch and of its parts. Their past is in the observations."""
        parts = (quantities.LANDINGS, quantities.DISCARDS) if self.has_discards else ()
        return tuple(dict.fromkeys((quantities.CATCH, *self.fleet_catches, *parts)))

    @property
    def fbar_ages(self) -> Span:
        return self.fbar or self._main_ages

    @property
    @remembered(BESIDE_THE_STOCK)
    def _main_ages(self) -> Span:
        return main_ages(self.operating_models[0])

    @property
    def unused_colour(self) -> int:
        return min(set(range(len(self.procedures) + 1)) - {each.colour for each in self.procedures})

    @property
    def mean_ages(self) -> list[str]:
        return [
            quantities.mean_age(name)
            for name in (quantities.CATCH, *(each.name for each in self.indices))
        ]

    def real_lengths(self, years: range) -> Floats:
        """Return the observed mean lengths, with NaN for a year that has none."""
        known = MEAN_LENGTH in self.observations.columns
        return (
            self.observations.series(MEAN_LENGTH, years) if known else np.full(len(years), np.nan)
        )

    def latest_value(self, index: str) -> float:
        """Return an index's last real value above zero, or 1 if it has had none."""
        values = self.observations.series(index, self.observations.years)
        return float([1.0, *values[values > 0]][-1])

    def slider_range(self, parameter: Parameter) -> tuple[float, float]:
        """Return the range that is usually worth exploring, in the study's own units and years."""
        scale = (self.recent_tac or 1.0) if parameter.unit is Unit.CATCH else 1.0
        if parameter.unit is Unit.BIOMASS:
            scale = self.highest_spawners
        offset = self.projection[0] if parameter.unit is Unit.YEAR else 0
        return offset + scale * parameter.slider[0], offset + scale * parameter.slider[1]

    @property
    def base_model(self) -> OperatingModel:
        """The model that stands for the accepted assessment: the reference set's first."""
        return self.models_in(self.selection(self.reference_set))[0]

    @property
    def past_spawners(self) -> Floats:
        """The base model's mature biomass at the start of each past year."""
        model = self.base_model
        output, maturity = (
            model.for_each_sex(each.in_years(self.past_years))
            for each in (model.fecundity or model.stock_weight, model.maturity)
        )
        by_age = model.numbers.values[:-1].T * output * maturity
        return np.asarray(by_age[model.structure.spawners].sum(axis=0))

    @property
    def highest_spawners(self) -> float:
        """About the highest of those, which gives a scale."""
        return float(f"{self.past_spawners.max() or 1:.2g}")

    def reference_point(self, name: str) -> ReferencePoint:
        return find(tr("reference point"), name, self.reference_points)

    def root_of(self, name: str) -> Root:
        return root_of(name, self.reference_points)

    @property
    def own_bases(self) -> tuple[str, ...]:
        """What each model must derive for itself, for the points that are judged by that."""
        roots = (self.root_of(each.name) for each in self.reference_points)
        return tuple(dict.fromkeys(each.basis for each in roots if each.basis and each.own))

    @property
    def uses_msy(self) -> bool:
        return "MSY" in (*self.display.references, *(item.reference for item in self.statistics))

    def operating_model(self, name: str) -> OperatingModel:
        return find(tr("operating model"), name, self.operating_models)

    def procedure(self, name: str) -> Procedure:
        return find(tr("procedure"), name, self.procedures)

    def statistic(self, name: str) -> Statistic:
        return find(tr("statistic"), name, self.statistics)

    def indicator(self, name: str) -> Indicator:
        return find(tr("indicator"), name, self.indicators)

    def selection(self, name: str) -> Selection:
        """Return the set called `name`, or that one operating model alone, or `AS_SAVED`."""
        for model_set in self.sets:
            if model_set.name == name:
                return Selection(weights=model_set.weights, stress=model_set.stress)
        models = [model.name for model in self.operating_models]
        if name == AS_SAVED and name not in models:
            return self.run.selection
        if name not in models:
            sets = [model_set.name for model_set in self.sets]
            raise unknown_name(tr("operating model or set"), name, sets + models)
        return Selection(weights={name: 1})

    def set_matching(self, selection: Selection) -> ModelSet | None:
        for model_set in self.sets:
            if (model_set.weights, model_set.stress) == (selection.weights, selection.stress):
                return model_set
        return None

    def models_in(self, selection: Selection) -> tuple[OperatingModel, ...]:
        """Return the models that have any weight."""
        return tuple(self.operating_model(name) for name in selection.pooled)

    def stress_in(self, selection: Selection) -> PoorRecruitment | None:
        if selection.stress is None:
            return None
        return find(tr("stress"), selection.stress, self.stresses).poor_recruitment

    def indices_of(self, procedure: Procedure) -> tuple[str, ...]:
        return procedure.indices or tuple(index.name for index in self.indices)
