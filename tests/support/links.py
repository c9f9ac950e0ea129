from contextlib import suppress

import pytest


def link_or_skip(link, target):
    """Windows lets few accounts make links, and Wine says that it has made one and has not."""
    with suppress(OSError):
        link.symlink_to(target)
    if not link.is_symlink():
        pytest.skip("this system or account cannot make symbolic links")
