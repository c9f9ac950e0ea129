"""Management procedures: what turns observations into a TAC. None can see the true stock."""

from simcore.procedures.constant import CONSTANT_CATCH
from simcore.procedures.family import RuleFamily
from simcore.procedures.target import TARGET_RULE

FAMILIES: dict[str, RuleFamily] = {family.name: family for family in (TARGET_RULE, CONSTANT_CATCH)}
