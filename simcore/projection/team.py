"""An executor of this process and some workers, which is never much slower than this one alone.

Whoever waits for a result does tasks meanwhile, so nothing waits for a worker to start.
"""

import logging
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from threading import Condition, Thread
from typing import Any, ParamSpec, TypeVar

from simcore.errors import InputError
from simcore.language import tr
from simcore.projection.worker import Worker

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_WAKE_SECONDS = 0.2
"""On Windows, Ctrl+C does not interrupt a wait."""
_NO_START = "mse: warning: a worker process could not start, so the run goes on without it"
LOG = logging.getLogger(__name__)


class _Ticket(Future[Any]):
    def __init__(self, task: Callable[[], Any], work_until: Callable[["_Ticket"], None]) -> None:
        super().__init__()
        self.task, self._work_until = task, work_until

    def result(self, timeout: float | None = None) -> Any:
        self._work_until(self)
        return super().result()


class Team(Executor):
    """For one thread's use, in a `with` block, at the end of which no worker is left."""

    def __init__(self, command: list[str], processes: int) -> None:
        """`processes` includes this one. The others start with the first task."""
        self._command, self._to_start = command, processes - 1
        self._changed = Condition()
        self._waiting, self._returned = deque[_Ticket](), deque[_Ticket]()
        self._workers: dict[Worker, Thread] = {}
        self._helped: set[Worker] = set()
        self._lost = self._closed = False

    def submit(
        self,
        fn: Callable[_Arguments, _Result],
        /,
        *args: _Arguments.args,
        **kwargs: _Arguments.kwargs,
    ) -> Future[_Result]:
        while self._to_start:
            self._to_start -= 1
            self._start_worker()
        ticket = _Ticket(partial(fn, *args, **kwargs), self._work_until)
        with self._changed:
            self._waiting.append(ticket)
            self._changed.notify_all()
        return ticket

    def _start_worker(self) -> None:
        try:
            worker = Worker(self._command)
        except OSError:
            LOG.warning(_NO_START)
            return
        self._workers[worker] = Thread(target=self._feed, args=[worker], daemon=True)
        self._workers[worker].start()

    def _work_until(self, wanted: _Ticket) -> None:
        while True:
            with self._changed:
                if self._lost:
                    raise InputError(
                        tr(
                            "a worker process ended in the middle of the run; if memory ran out, "
                            "use fewer workers"
                        )
                    )
                if wanted.done():
                    return
                if not (queue := self._returned or self._waiting):
                    self._changed.wait(_WAKE_SECONDS)
                    continue
                ticket = queue.popleft()
            if ticket.running() or ticket.set_running_or_notify_cancel():
                ticket.set_result(ticket.task())

    def _feed(self, worker: Worker) -> None:
        if not worker.starts():
            if not self._closed:
                LOG.warning(_NO_START)
            return
        try:
            while ticket := self._next():
                if ticket.set_running_or_notify_cancel():
                    self._settle(ticket, worker.ask(ticket.task), worker)
        except Exception:  # whatever the cause, its task must not be waited for
            with self._changed:
                self._lost = True
                self._changed.notify_all()

    def _next(self) -> _Ticket | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._closed)
            return None if self._closed else self._waiting.popleft()

    def _settle(self, ticket: _Ticket, reply: list[Any] | None, worker: Worker) -> None:
        """A task that failed is done again here, to raise as it would on one worker."""
        with self._changed:
            if reply is None:
                self._returned.append(ticket)
            else:
                self._helped.add(worker)
                ticket.set_result(reply[0])
            self._changed.notify_all()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        for worker in self._workers:
            worker.kill()
        for worker, feeder in self._workers.items():
            if feeder.is_alive():
                feeder.join()
            worker.close()
        if self._helped and not self._lost:
            LOG.info("The work was shared among %d processes.", len(self._helped) + 1)
