"""One account of how the stock, the fishery and the surveys behave."""

from simcore.study.model_checks import check_model
from simcore.study.model_parts import ModelParts


class OperatingModel(ModelParts):
    """A model whose parts have been checked against each other."""

    def model_post_init(self, _context: object) -> None:
        check_model(self)
