import time

import numpy as np

import simcore
from simcore.tuning.search import search
from simcore.tuning.trials import Measure

BIOMASS, CATCH = "B48_2021/B48_2000", "C_2011-2030"


def medians(study, parameters, **options):
    results = simcore.run(study, cmps="CMPint+", parameters=parameters, **options)
    return results.statistics.set_index("statistic").p50


def tuning():
    study, times = simcore.load_study("pollock"), []
    for target in (1.3, 1.4, 1.5, 1.7, 1.8):
        start = time.perf_counter()
        found = simcore.tune(
            study, cmp="CMPint+", parameter="J0", statistic=BIOMASS, target=target, replicates=500
        )
        times.append(time.perf_counter() - start)
        rerun = medians(study, {"J0": found.value}, replicates=500)[BIOMASS]
        print(f"  J0 = {found.value} for {target}: a rerun is off by {rerun / target - 1:.2%}")
    print(f"tune: median {np.median(times):.2f} s, slowest {max(times):.2f} s")


def searching():
    """Search the adopted rule's four parameters for the highest catch."""
    study = simcore.load_study("pollock")
    procedure = study.procedure("CMPint+")
    ranges = {
        each.name: tuple(each.nearest_allowed(end, 4) for end in study.slider_range(each))
        for each in procedure.family.parameters
    }
    start = time.perf_counter()
    best = search(study, procedure, ranges, Measure(CATCH, "p50"), highest=True).best
    print(f"search at {study.run.replicates} replicates: {time.perf_counter() - start:.0f} s")
    values = {name: best.procedure.parameters[name] for name in ranges}
    for parameters in (values, {}):
        found = medians(study, parameters)[[CATCH, "C_2011-2015", BIOMASS, "AAV_2011-2030"]]
        print(f"  {parameters or procedure.name}: {found.round(2).to_dict()}")
