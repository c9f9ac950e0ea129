"""Holding the linear algebra library to one thread while fits are under way.

Its own threads gain nothing on matrices this small. Beside our workers they made the fits ten
times slower, and their number changes the last bits of a result.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from threading import Lock

_lock, _held, _users = Lock(), ExitStack(), 0


@contextmanager
def one_thread() -> Iterator[None]:
    """The limit is the whole process's, so it is lifted only when the last thread is done."""
    global _users
    from threadpoolctl import threadpool_limits

    with _lock:
        if not _users:
            _held.enter_context(threadpool_limits(1, user_api="blas"))
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _held.close()
