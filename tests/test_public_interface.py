"""What programs may rely on. Later releases may add to these lists, and never take from them."""

import inspect

import pytest
import typer

import simcore
from guiapp import command

SIGNATURES = {
    "run": "study * oms= cmps= parameters= replicates= seed= workers= executor=",
    "tune": "study * cmp parameter statistic= target= summary= objective= oms= replicates= seed=",
    "add_procedure": "study name * rule parameters",
    "register_rule": "name tac parameters",
    "load_study": "source",
    "save_study": "study destination",
}
FLAGS = {
    "run": "--out --om --cmp --set --replicates --seed --workers --scheduler",
    "tune": "--cmp --parameter --statistic --target --summary --objective --om --replicates --seed "
    "--out --json",
    "advise": "--cmp --data --last-tac --year --json",
    "forecast": "--om --intermediate --scenario --recruits --chance --json",
    "import": "--out --framework --reference --fbar --stock --accept-disagreement",
    "update": "--out --stock --accept-disagreement",
    "check": "--json",
    "refpoints": "--om --stochastic --json",
    "report": "--out --om --cmp --replicates --seed --language --author",
    "validate": "--replicates --seed",
}


def test_the_public_names():
    assert set(simcore.__all__) == {*SIGNATURES, "InputError", "Results", "Study", "__version__"}
    members = {name for name in vars(simcore.Results) if not name.startswith("_")}
    assert members == {"statistics", "trajectories", "objectives", "warnings", "write"}


@pytest.mark.parametrize("name", SIGNATURES)
def test_the_arguments(name):
    words = []
    for each in inspect.signature(getattr(simcore, name)).parameters.values():
        words += ["*"] * (each.kind is each.KEYWORD_ONLY and "*" not in words)
        words.append(each.name + "=" * (each.default is not each.empty))
    assert " ".join(words) == SIGNATURES[name]


def test_the_flags():
    group = typer.main.get_command(command.cli.app)
    commands = {name: group.get_command(None, name) for name in group.list_commands(None)}
    found = {
        name: {flag for option in each.params for flag in option.opts if flag.startswith("--")}
        for name, each in commands.items()
    }
    assert found == {name: set(flags.split()) for name, flags in FLAGS.items()}
