import numpy as np

from tests.support import scalar_pollock, toy

EVERY_BRANCH = {
    *("hockey stick flat", "hockey stick sloping", "Beverton-Holt rising", "Beverton-Holt capped"),
    *("poor recruitment", "M changed"),
    *("ordinary catch", "selectivity flattened", "TAC out of reach"),
    *("survey power 1", "survey power 0.5", "survey power 2", "low regime", "high regime"),
    *("constant catch", "penalty", "no penalty", "no limit", "cap"),
    *("cut of 20%", "deeper cut", "closure", "rise of 20%", "rise of 500 t"),
}


def test_engine_agrees_with_the_papers_equations_on_every_branch(pollock):
    everything = pollock.run.selection.replace(
        weights={model.name: 1 for model in pollock.operating_models}
    )
    study = pollock.replace(run=pollock.run.replace(selection=everything))
    cases = [(None, name) for name in ("CMPint+", "CMPR-", "CMPR_low", "C=0")] + [("Rob3", "CMPR")]
    branches = set()
    for pool, name in cases:
        projection = toy.project(study, pool, name, replicates=503, seed=7)
        models = study.models_in(study.selection(pool) if pool else everything)
        for position, model in enumerate(models):
            for replicate in (0, 1, 2, 499, 502):
                expected = scalar_pollock.project(
                    study, model, study.procedure(name), replicate, 7, branches
                )
                for quantity, by_year in expected.items():
                    np.testing.assert_allclose(
                        projection.projected[quantity][:, position, replicate],
                        list(by_year.values()),
                        rtol=1e-9,
                        atol=0,
                        err_msg=f"{quantity}, {model.name}, {name}, replicate {replicate}",
                    )
    assert branches == EVERY_BRANCH
