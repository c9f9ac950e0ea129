"""A second process that does tasks for this one, over its standard input and output.

`multiprocessing` would either fork, which is unsafe beside threads or Qt, or import the user's
script again, which runs it again unless it has a `__main__` guard. This does neither.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

from simcore.version import VERSION

_OPTION = "--serve-as-worker"
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_READY = f"MSE Workbench {VERSION} is ready\n".encode()
_frozen_program_serves = False


def serve_if_asked() -> None:
    """A frozen program has no Python to start but itself, so it calls this before all else."""
    global _frozen_program_serves
    _frozen_program_serves = True
    if sys.argv[1:] == [_OPTION]:
        serve()


def worker_command() -> list[str] | None:
    """Return how to start a worker; None inside some other application, which would reopen."""
    if getattr(sys, "frozen", False):
        return [sys.executable, _OPTION] if _frozen_program_serves else None
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return None
    return [sys.executable, "-c", _PROGRAM, *map(str, sys.path)]


def serve() -> None:
    """Answer each task with its result, or with None if it raised, until the parent is gone."""
    # Nothing that a library prints or reads may touch the pipes.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    tasks = SimpleQueue[bytes]()

    def listen() -> None:
        try:
            while True:
                tasks.put(pickle.load(requests))
        finally:
            os._exit(0)  # even in the middle of a task, and even if the parent was killed

    Thread(target=listen, daemon=True).start()
    reply = _READY
    with suppress(OSError):
        while True:
            replies.write(reply)
            replies.flush()
            try:
                reply = pickle.dumps([pickle.loads(tasks.get())()], pickle.HIGHEST_PROTOCOL)
            except Exception:
                reply = pickle.dumps(None)
    os._exit(0)


class Worker:
    """The parent's end."""

    def __init__(self, command: list[str]) -> None:
        # Ctrl+C reaches only the parent, which then stops its workers.
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # A frozen worker must find its libraries afresh: see restore_library_path.py.
            env=os.environ | {"PYINSTALLER_RESET_ENVIRONMENT": "1"},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        assert self._process.stdin
        assert self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def starts(self) -> bool:
        """Wait until it can take a task, or has ended."""
        return any(line.endswith(_READY) for line in self._replies)

    def ask(self, task: Callable[[], Any]) -> list[Any] | None:
        """Return `[result]`, or None if the task could not be done there.

        Raises:
            EOFError: If the process has ended.
        """
        try:
            request = pickle.dumps(task, pickle.HIGHEST_PROTOCOL)
        except Exception:
            return None
        try:
            pickle.dump(request, self._requests)
            self._requests.flush()
            reply: list[Any] | None = pickle.load(self._replies)
        except (OSError, pickle.UnpicklingError) as error:
            raise EOFError from error
        return reply

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        with suppress(OSError):
            self._requests.close()
        self._replies.close()
        self._process.wait()
