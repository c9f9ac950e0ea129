"""Reading whatever files, folders and pasted tables a user chooses."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from simcore.errors import InputError
from simcore.importing.read.agepro.files import read_agepro
from simcore.importing.read.files import File, lowestoft_lines, read_alone
from simcore.importing.read.folders import Folder, read_r, read_set
from simcore.importing.read.merging import combined
from simcore.importing.read.r_data.reader import is_r_file
from simcore.importing.stock_data import StockData
from simcore.language import in_english, tr


@in_english()
def read_stock_data(
    sources: Sequence[Path], pasted: Sequence[tuple[str, bytes]] = (), stock: str | None = None
) -> StockData:
    """Read files, folders, and named tables from the clipboard.

    One Lowestoft file brings in the rest of its set. `stock` chooses one of those in R's files,
    or one of several inputs of AGEPRO's.
    """
    if projection := read_agepro(sources, bool(pasted), stock):
        return projection
    parts, lowestoft, from_r, has_stocks = list[StockData](), {}, [], False
    for path in dict.fromkeys(sources):
        if path.is_dir():
            folder = Folder(path, stock)
            parts += folder.read(sources)
            has_stocks |= folder.from_r
            continue
        file = File.at(path)
        contents = file.contents()
        if is_r_file(contents):
            from_r.append(file)
        elif lines := lowestoft_lines(contents, file.name):
            lowestoft[file] = lines
        else:
            parts.append(read_alone(contents, file.name))
    if stock is not None and not (from_r or has_stocks):
        raise InputError(
            tr("the stock '{}' was asked for, but only R's files hold stocks by name").format(stock)
        )
    parts += [read_alone(contents, name) for name, contents in pasted]
    first = [read_r(from_r, stock)] if from_r else []
    data = combined([*first, *([read_set(lowestoft)[0]] if lowestoft else []), *parts])
    names = [
        Path(File.at(path.resolve()).name).stem if len(sources) == 1 else path.resolve().parent.name
        for path in sources
    ]
    return replace(data, title=data.title or next(iter(names), ""))
