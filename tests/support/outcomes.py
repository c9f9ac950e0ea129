from dataclasses import asdict, fields

from simcore.statistics.outcome import Outcome


def parts_of(outcome):
    """Read every part as a view would, which makes a draft work it out."""
    parts = {each.name: getattr(outcome, each.name) for each in fields(Outcome)}
    return asdict(Outcome(**parts | {"envelopes": dict(outcome.envelopes)}))
