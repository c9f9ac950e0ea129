"""The `mse` command."""

import io
import sys
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from simcore.errors import InputError
from simcore.version import VERSION

_COMMANDS = {
    "run": "run.run",
    "tune": "tune.tune",
    "advise": "advise.advise",
    "forecast": "forecast.forecast",
    "import": "importing.import_stock",
    "update": "update.update",
    "check": "check.check",
    "refpoints": "refpoints.refpoints",
    "validate": "validate.validate",
}


class _Commands(TyperGroup):
    """Loads only the command that is called for, which nearly halves the time to start."""

    def list_commands(self, ctx: Any) -> list[str]:
        return list(dict.fromkeys([*_COMMANDS, *self.commands]))

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        # A mistyped name is compared with them all.
        for name in [cmd_name] if cmd_name in self.list_commands(ctx) else _COMMANDS:
            if name not in self.commands:
                module, function = _COMMANDS[name].split(".")
                alone = typer.Typer(add_completion=False)
                alone.command(name)(getattr(import_module(f"{__name__}.{module}"), function))
                self.commands[name] = typer.main.get_command(alone)
        return self.commands.get(cmd_name)


app = typer.Typer(
    cls=_Commands, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"MSE Workbench {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Fisheries management strategy evaluation, without the window."""


def main(arguments: list[str] | None = None) -> None:
    """Run the command. Bad input gives one message and exit status 2."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe cannot take every character
    try:
        app(arguments, prog_name="mse")
    except InputError as error:
        print(f"mse: {error}", file=sys.stderr)
        sys.exit(2)
