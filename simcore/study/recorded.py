"""Which quantities a study records, with their labels and units."""

from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study import quantities
from simcore.study.base import BESIDE_THE_STOCK, find, remembered, span_text
from simcore.study.management import Index
from simcore.study.quantities import Quantity
from simcore.study.study_parts import StudyParts


def index_label(index: Index) -> str:
    """An imported index is called whatever its file or column was, which may not say what it is."""
    label = tr(index.label) or index.name
    return tr("Index “{}”").format(label) if label[0].islower() or "_" in label else label


@remembered(BESIDE_THE_STOCK)
def recorded_quantities(study: StudyParts) -> tuple[Quantity, ...]:
    weight, count, model = study.units.biomass, tr(study.units.numbers), study.operating_models[0]
    output = study.units.spawning
    spawners = tr("Spawning output") if output else tr("Spawning biomass")
    found = [
        Quantity(quantities.CATCH, tr("Catch"), weight),
        Quantity(quantities.TAC, tr("TAC"), weight),
        Quantity(quantities.TAC_CHANGE, tr("TAC change"), "%"),
    ]
    for item in study.measures:
        weighed = item.weight != "none"
        found.append(Quantity(item.name, tr(item.label), weight if weighed else count, weighed))
    found += [
        Quantity(quantities.SPAWNING_BIOMASS, spawners, tr(output) or weight, True),
        Quantity(quantities.RECRUITMENT, tr("Recruitment"), count),
        Quantity(quantities.HARVEST_RATE, tr("Harvest rate"), tr("most fished age")),
        Quantity(quantities.FBAR, tr("Mean F"), tr("ages {}").format(span_text(study.fbar_ages))),
    ]
    if study.tracks_status:
        found += [
            Quantity(quantities.STATUS, tr("Spawning biomass / dynamic unfished"), ""),
            Quantity(
                quantities.UNFISHED_BIOMASS,
                tr("Unfished spawning biomass"),
                tr(output) or weight,
            ),
            Quantity(quantities.SPR, tr("Spawning potential ratio"), ""),
            Quantity(
                quantities.CUTTING_BACK,
                tr("Estimated to be below the trigger"),
                "",
                is_flag=True,
            ),
        ]
    found += [Quantity(index.name, index_label(index), tr(index.unit)) for index in study.indices]
    for index in study.indices:
        weighed = index.name not in model.surveys or model.surveys[index.name].counts == "biomass"
        label = tr("{}: the stock that it sees").format(index_label(index))
        found.append(
            Quantity(quantities.surveyed(index.name), label, weight if weighed else count, weighed)
        )
    found += [Quantity(item.name, tr(item.label), "") for item in study.indicators]
    if study.lengths:
        found.append(Quantity(MEAN_LENGTH, tr("Mean length in the catch"), study.lengths.unit))
    if study.tracks_mean_age:
        found += [
            Quantity(name, label, tr("years"))
            for name, label in zip(
                study.mean_ages,
                [
                    tr("Mean age in the catch"),
                    *(tr("{}: mean age").format(index_label(each)) for each in study.indices),
                ],
                strict=True,
            )
        ]
    if len(model.fleets) > 1:
        found += [
            Quantity(name, tr("Catch: {}").format(tr(fleet.label) or fleet.name), weight)
            for name, fleet in zip(study.fleet_catches, model.fleets, strict=True)
        ]
    if study.has_discards:
        found += [
            Quantity(quantities.LANDINGS, tr("Landings"), weight),
            Quantity(quantities.DISCARDS, tr("Discards"), weight),
        ]
    if study.management.agreed_limits:
        found.append(
            Quantity(quantities.LIMIT_BREACH, tr("TAC outside the agreed limits"), "", is_flag=True)
        )
    return tuple(found)


def recorded_quantity(study: StudyParts, name: str) -> Quantity:
    return find(tr("quantity"), name, recorded_quantities(study))
