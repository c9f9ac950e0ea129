"""A whole evaluation: the models, the procedures, and how they are judged."""

from pydantic import Field

from simcore.errors import unknown_name
from simcore.procedures.limits import CHANGE_LIMITS, LOW_INDEX_LIMITS
from simcore.procedures.parameters import Parameter, Unit
from simcore.study import quantities
from simcore.study.base import Name, Span, Spec, find, span_range
from simcore.study.consistency import check_study
from simcore.study.management import Index, Indicator, Management, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import (
    BiomassMeasure,
    Display,
    Objective,
    Statistic,
    StatisticGroup,
)
from simcore.study.quantities import Quantity
from simcore.study.selection import ModelSet, RunSettings, Selection, Stress
from simcore.study.table import TableField


class Units(Spec):
    """Labels only: numbers times weight at age must already be in the unit of biomass."""

    biomass: str = "t"
    numbers: str = "thousands"


class Study(Spec):
    name: Name
    title: str
    description: str = ""
    notice: str = ""
    """A caution about the inputs, which goes wherever the results go."""
    sources: tuple[str, ...] = ()
    units: Units = Units()
    projection: Span
    observations: TableField
    """Past `catch`, and a column for each index."""
    reference_set: str
    indices: tuple[Index, ...] = ()
    indicators: tuple[Indicator, ...] = ()
    biomass_measures: tuple[BiomassMeasure, ...] = ()
    management: Management = Management()
    run: RunSettings
    display: Display = Display()
    sets: tuple[ModelSet, ...] = ()
    stresses: tuple[Stress, ...] = ()
    procedures: tuple[Procedure, ...] = Field(min_length=1)
    objectives: tuple[Objective, ...] = ()
    statistic_groups: tuple[StatisticGroup, ...] = ()
    statistics: tuple[Statistic, ...] = Field(min_length=1)
    operating_models: tuple[OperatingModel, ...] = Field(min_length=1)

    def model_post_init(self, _context: object) -> None:
        check_study(self)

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
        return float(self.observations.series(quantities.CATCH, [self.past_years[-1]])[0])

    @property
    def recent_tac(self) -> float:
        """The latest TAC that is settled, which gives the scale of catches."""
        return (self.last_catch, *self.management.fixed_tacs)[-1]

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        weight = self.units.biomass
        breach = Quantity(quantities.LIMIT_BREACH, "TAC outside the agreed limits", "")
        return (
            Quantity(quantities.CATCH, "Catch", weight),
            Quantity(quantities.TAC, "TAC", weight),
            Quantity(quantities.TAC_CHANGE, "TAC change", "%"),
            *(Quantity(item.name, item.label, weight, True) for item in self.biomass_measures),
            Quantity(quantities.SPAWNING_BIOMASS, "Spawning biomass", weight, True),
            Quantity(quantities.RECRUITMENT, "Recruitment", self.units.numbers),
            Quantity(quantities.HARVEST_RATE, "Harvest rate", "fully selected"),
            *(Quantity(index.name, index.label, index.unit) for index in self.indices),
            *(
                Quantity(
                    quantities.surveyed(index.name), f"Biomass behind {index.name}", weight, True
                )
                for index in self.indices
            ),
            *(Quantity(item.name, item.label, "") for item in self.indicators),
            *((breach,) if self.management.agreed_limits else ()),
        )

    def operating_model(self, name: str) -> OperatingModel:
        return find("operating model", name, self.operating_models)

    def procedure(self, name: str) -> Procedure:
        return find("procedure", name, self.procedures)

    def statistic(self, name: str) -> Statistic:
        return find("statistic", name, self.statistics)

    def indicator(self, name: str) -> Indicator:
        return find("indicator", name, self.indicators)

    def quantity(self, name: str) -> Quantity:
        return find("quantity", name, self.quantities)

    def selection(self, name: str) -> Selection:
        """Return the set called `name`, or that one operating model alone."""
        for model_set in self.sets:
            if model_set.name == name:
                return Selection(weights=model_set.weights, stress=model_set.stress)
        models = [model.name for model in self.operating_models]
        if name not in models:
            sets = [model_set.name for model_set in self.sets]
            raise unknown_name("operating model or set", name, sets + models)
        return Selection(weights={name: 1})

    def set_matching(self, selection: Selection) -> ModelSet | None:
        for model_set in self.sets:
            if (model_set.weights, model_set.stress) == (selection.weights, selection.stress):
                return model_set
        return None

    def models_in(self, selection: Selection) -> tuple[OperatingModel, ...]:
        """Return the models that have any weight, with the selection's stress laid on them."""
        models = tuple(self.operating_model(name) for name in selection.pooled)
        if selection.stress is None:
            return models
        poor = find("stress", selection.stress, self.stresses).poor_recruitment
        return tuple(
            model.replace(recruitment=model.recruitment.replace(poor=poor)) for model in models
        )

    def limit_parameters(self, indicator: str | None) -> tuple[Parameter, ...]:
        return CHANGE_LIMITS + (LOW_INDEX_LIMITS if indicator else ())

    def fixed_index_parameters(self, procedure: Procedure) -> dict[int, Parameter]:
        """Declare, by year, a stand-in for each real index value that the first decision uses."""
        if procedure.indicator is None:
            return {}
        indicator = self.indicator(procedure.indicator)
        index = find("index", indicator.index, self.indices)
        years = range(self.first_decision_year - indicator.years, self.first_decision_year)
        observed = self.observations.series(index.name, years)
        return {
            year: Parameter(
                f"{index.name}_{year}",
                "",
                f"Index for {year}",
                f"The rule uses this value in place of the {year} result, which was "
                f"{value:g} {index.unit}".rstrip()
                + ".",
                Unit.NONE,
                slider=(0, float(observed[observed >= 0].max())),
                exclusive_minimum=True,
                optional=True,
            )
            for year, value in zip(years, observed, strict=True)
            if value >= 0
        }

    def parameters_of(self, procedure: Procedure) -> tuple[Parameter, ...]:
        """Declare everything that can be set on `procedure`."""
        return (
            *procedure.family.parameters,
            *self.limit_parameters(procedure.indicator),
            *self.fixed_index_parameters(procedure).values(),
        )
