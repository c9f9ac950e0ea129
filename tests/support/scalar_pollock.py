"""Equations 1-34 of Rademeyer and Butterworth (2011), one fish age and one replicate at a time.

It shares only the inputs and the raw random draws with the engine. Names follow the paper.
"""

from math import exp, log, sqrt

from simcore.projection.streams import Streams

AGES = range(2, 14)
YEARS = range(2010, 2032)


def row(table, year):
    latest = max(each for each in table.years if each <= year)
    return dict(zip(AGES, table.values[table.years.index(latest)].tolist(), strict=True))


def draws(model, replicate, seed):
    streams = Streams(seed, model.name, range(replicate, replicate + 1))

    def by(keys, values):
        return dict(zip(keys, values[:, 0].tolist(), strict=True))

    found = {"start": by(AGES, streams.normal("start", len(AGES)))}
    for process in ("recruitment", "index error survey"):
        found[process] = by(YEARS, streams.normal(process, len(YEARS)))
    for process in ("selectivity", "catch weight", "stock weight", "index regime survey"):
        found[process] = by(YEARS, streams.uniform(process, len(YEARS)))
    return found


def expected_recruits(curve, spawners, branches):
    if curve.form == "hockey-stick":  # eq. 19
        if spawners >= curve.break_point:
            branches.add("hockey stick flat")
            return curve.level
        branches.add("hockey stick sloping")
        return curve.level / curve.break_point * spawners
    uncapped = curve.alpha * spawners / (curve.beta + spawners)  # eq. 20
    branches.add("Beverton-Holt rising" if uncapped < curve.cap else "Beverton-Holt capped")
    return min(uncapped, curve.cap)


def fish(tac, N, w, M, S, branches):
    """Return the selectivity and the rate that act, and the catch."""
    available = sum(w[a] * N[a] * exp(-M[a] / 2) * S[a] for a in AGES)
    F = tac / available  # eq. 11
    if F <= 0.95:
        branches.add("ordinary catch")
        return S, F, tac
    C_max = sum(0.95 * N[a] * w[a] * exp(-M[a] / 2) for a in AGES)  # eq. 13
    if C_max < tac:
        branches.add("TAC out of reach")
        return dict.fromkeys(AGES, 1.0), 0.95, C_max
    branches.add("selectivity flattened")
    g = (0.95 * available - tac) / (0.95 * available - C_max)  # eq. 15
    return {a: (1 - g) * S[a] + g for a in AGES}, 0.95, tac  # eq. 14


def next_tac(p, J, last, branches):
    if "catch" in p:
        branches.add("constant catch")
        return p["catch"]
    branches.add("penalty" if p["J0"] > J else "no penalty")
    pen = p["c"] * (J - p["J0"]) ** 2 if p["J0"] > J else 0  # eq. 32
    tac = p["a"] + p["b"] * (J - p["J0"]) - pen  # eq. 31

    Q, x = p["low_index"], p["low_index_decrease"] / 100  # eq. 34
    if J >= Q:
        cut, decrease = "cut of 20%", 0.2
    elif J >= Q - 0.1:
        cut, decrease = "deeper cut", 0.2 + (x - 0.2) * (Q - J) / 0.1
    else:
        cut, decrease = "closure", 1.0
    if tac < last * (1 - decrease):
        branches.add(cut)
        tac = last * (1 - decrease)
    elif tac > max(1.2 * last, last + 500):
        branches.add("rise of 20%" if 0.2 * last > 500 else "rise of 500 t")
        tac = max(1.2 * last, last + 500)
    else:
        branches.add("no limit")
    if tac > 20000:
        branches.add("cap")
        tac = 20000
    return tac


def recruits(model, y, spawners, error, branches):
    poor = model.recruitment.poor
    if poor and poor.years[0] <= y <= poor.years[1]:
        branches.add("poor recruitment")
        return min(row(model.numbers, year)[2] for year in range(1999, 2009))
    expected = expected_recruits(model.recruitment.curve, spawners, branches)
    return expected * exp(error - model.recruitment.sigma**2 / 2)


def survey_index(survey, B, u, z, branches):
    regime = survey.regimes[0]
    if len(survey.regimes) == 2:  # eq. 5-8
        branches.add("low regime" if u < 21 / 27 else "high regime")
        regime = survey.regimes[u >= 21 / 27]
    branches.add(f"survey power {survey.power:g}")
    return regime.catchability * B**survey.power * exp(regime.sigma * z)  # eq. 2 and 25


def project(study, model, procedure, replicate, seed, branches):
    """Return each quantity by year, and add the branches taken to `branches`."""
    drawn, p = draws(model, replicate, seed), procedure.parameters
    sigma, rho = model.recruitment.sigma, model.recruitment.autocorrelation
    survey = model.surveys["survey"]
    S_survey = dict(zip(AGES, survey.selectivity.at_age, strict=True))
    out = {name: {} for name in ("SSB", "B48", "catch", "TAC", "J", "survey", "recruitment")}
    out |= {"harvest_rate": {}, "survey_biomass": {}}

    real = dict(zip(study.observations.years, study.observations.values[:, 1], strict=True))
    reference = exp(sum(log(real[y]) for y in range(1984, 1995)) / 11)
    used = real | {y: p[f"survey_{y}"] for y in (2009, 2010) if f"survey_{y}" in p}
    B_sp = {}
    for y in (2008, 2009):
        N, w = row(model.numbers, y), row(model.stock_weight.table, y)
        B_sp[y] = sum(w[a] * N[a] for a in AGES if a >= 4)

    N = row(model.numbers, 2010)
    N[2] = expected_recruits(model.recruitment.curve, B_sp[2008], branches)
    for a in range(2, 8):
        N[a] *= exp(sigma * drawn["start"][a])  # eq. 9
    error, tac = sigma * drawn["start"][2], 4200

    for y in YEARS:
        F_past = row(model.harvest, 2000 + int(10 * drawn["selectivity"][y]))
        S = {a: F_past[a] / max(F_past.values()) for a in AGES}  # eq. 10
        w_mid = row(model.catch_weight.table, 2000 + int(10 * drawn["catch weight"][y]))
        w = row(model.stock_weight.table, 2000 + int(10 * drawn["stock weight"][y]))
        M = row(model.natural_mortality.table, y)
        if row(model.natural_mortality.table, 2010) != M:
            branches.add("M changed")

        B_sp[y] = sum(w[a] * N[a] for a in AGES if a >= 4)  # eq. 24
        S, F, catch = fish(tac, N, w_mid, M, S, branches)
        B = sum(
            w_mid[a] * S_survey[a] * N[a] * exp(-M[a] / 2) * (1 - S[a] * F / 2) for a in AGES
        )  # eq. 27
        index = real.get(2010)
        if y > 2010:
            u, z = drawn["index regime survey"][y], drawn["index error survey"][y]
            index = used[y] = survey_index(survey, B, u, z, branches)
        J = exp(sum(log(used[each]) for each in (y - 2, y - 1, y)) / 3) / reference  # eq. 33

        B48 = sum(w_mid[a] * N[a] for a in range(4, 9))
        for name, value in zip(out, (B_sp[y], B48, catch, tac, J, index, N[2], F, B), strict=True):
            out[name][y] = value
        if y == YEARS[-1]:
            return out

        C = {a: N[a] * exp(-M[a] / 2) * S[a] * F for a in AGES}  # eq. 12 and 16
        N = {a + 1: (N[a] * exp(-M[a] / 2) - C[a]) * exp(-M[a] / 2) for a in AGES[:-1]}  # eq. 18
        error = rho * error + sqrt(1 - rho**2) * sigma * drawn["recruitment"][y + 1]
        N[2] = recruits(model, y + 1, B_sp[y - 1], error, branches)  # eq. 17
        tac = 6000 if y == 2010 else next_tac(p, J, tac, branches)
    return out
