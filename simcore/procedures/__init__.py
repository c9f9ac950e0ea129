"""Management procedures: what turns observations into a TAC. None can see the true stock."""

from simcore.procedures.constant import CONSTANT_CATCH, LARGEST_DECREASE, ZERO_CATCH
from simcore.procedures.damped_trend import DAMPED_TREND
from simcore.procedures.family import RuleFamily
from simcore.procedures.fox_proportional import FOX_PROPORTIONAL
from simcore.procedures.fox_smoothed import FOX_SMOOTHED
from simcore.procedures.slope import SLOPE_RULE
from simcore.procedures.spr import SPR_RULE
from simcore.procedures.target import TARGET_RULE
from simcore.procedures.trend_and_recruits import TREND_AND_RECRUITS

FAMILIES: dict[str, RuleFamily] = {
    family.name: family
    for family in (
        TARGET_RULE,
        SLOPE_RULE,
        FOX_PROPORTIONAL,
        FOX_SMOOTHED,
        TREND_AND_RECRUITS,
        DAMPED_TREND,
        SPR_RULE,
        CONSTANT_CATCH,
        ZERO_CATCH,
        LARGEST_DECREASE,
    )
}
