"""Run jobs in processes of their own: MoorDyn keeps the interpreter lock, prints, and may crash."""

import contextlib
import multiprocessing
import os
import tempfile
from collections.abc import Iterator, Sequence
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

import psutil

from analysis.design.dynamics import Job
from analysis.design.results import Result, analyse
from app.design.kept import Kept
from app.host.logs import as_refusal
from riser.errors import Progress, unwatched
from riser.words import message_of, say

Outcome = Result | str  # or why there is none
_REGULAR_S = 80  # about what a regular wave simulates, to weigh it against an irregular sea
_THREADS = "OPENBLAS_NUM_THREADS"


class Runner:
    """Its processes start when first needed, and end with the `with` block."""

    def __init__(self, data_folder: Path, processes: int | None = None) -> None:
        self._kept = Kept(data_folder)
        self._processes = processes or _cores()
        self._workers: list[_Worker] = []
        self._scratch = tempfile.TemporaryDirectory(prefix="rrms-", ignore_cleanup_errors=True)
        self.computed = 0
        self.reused = 0

    def __enter__(self) -> "Runner":
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.end()
        self._scratch.cleanup()
        self._kept.prune()

    def run(self, jobs: Sequence[Job], progress: Progress = unwatched) -> list[Outcome]:
        """In the order of `jobs`. Each result is kept as it comes."""
        keys = [job.key for job in jobs]
        by_key = dict(zip(keys, jobs, strict=True))
        outcomes: dict[str, Outcome] = {key: kept for key in by_key if (kept := self._kept.get(key))}
        self.reused += len(outcomes)
        costs = {key: _cost(job) for key, job in by_key.items() if key not in outcomes}
        waiting = sorted(costs, key=costs.__getitem__)  # the longest start first, so that all end together
        while len(outcomes) < len(by_key):
            while waiting and (worker := self._idle_worker()):
                key = waiting.pop()
                worker.start(key, by_key[key])
            busy = [worker for worker in self._workers if worker.key]
            done = sum(cost for key, cost in costs.items() if key in outcomes)
            progress((done + sum(worker.share * costs[worker.key] for worker in busy)) / sum(costs.values()))
            ready = wait([worker.pipe for worker in busy], timeout=0.1)
            for worker in busy:
                key = worker.key
                outcome = worker.receive() if worker.pipe in ready else None
                if outcome is not None:
                    outcomes[key] = outcome
                    self.computed += 1
                    if isinstance(outcome, Result):
                        self._kept.put(key, outcome)
        return [outcomes[key] for key in keys]

    def _idle_worker(self) -> "_Worker | None":
        self._workers = [worker for worker in self._workers if not worker.pipe.closed]
        for worker in self._workers:
            if not worker.key:
                return worker
        if len(self._workers) == self._processes:
            return None
        self._workers.append(_Worker(self._scratch.name))
        return self._workers[-1]


def _cores() -> int:
    cores: int | None = psutil.cpu_count(logical=False)
    return 1 if cores is None else cores


def _cost(job: Job) -> float:
    return (job.duration_s or _REGULAR_S) * job.refinement**2


class _Worker:
    def __init__(self, scratch: str) -> None:
        spawn = multiprocessing.get_context("spawn")
        self.pipe, theirs = spawn.Pipe()
        self._process = spawn.Process(target=_serve, args=(theirs, scratch), daemon=True)
        with _one_thread():
            self._process.start()
        theirs.close()
        self.key = ""  # of the job in hand
        self.share = 0.0

    def start(self, key: str, job: Job) -> None:
        self.key = key
        self.share = 0.0
        with contextlib.suppress(OSError):  # if it has died, `receive` says so
            self.pipe.send(job)

    def receive(self) -> Outcome | None:
        """None while the job goes on."""
        try:
            message: Outcome | float = self.pipe.recv()
        except (EOFError, OSError):
            self.end()
            message = say("The solver stopped unexpectedly, so this case has no result.")
        if isinstance(message, float):
            self.share = message
            return None
        self.key = ""
        return message

    def end(self) -> None:
        self._process.terminate()
        self._process.join()
        self.pipe.close()


@contextlib.contextmanager
def _one_thread() -> Iterator[None]:
    """In a process started meanwhile. NumPy's idle threads would spin on the other runs' cores."""
    if _THREADS in os.environ:
        yield
        return
    os.environ[_THREADS] = "1"
    try:
        yield
    finally:
        os.environ.pop(_THREADS, None)


def _serve(pipe: Any, scratch: str) -> None:
    silence = os.open(os.devnull, os.O_WRONLY)
    for stream in (1, 2):
        with contextlib.suppress(OSError):
            os.dup2(silence, stream)
    tempfile.tempdir = scratch  # which the parent clears, however this process ends
    with contextlib.suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10))  # acquisition comes first
    with contextlib.suppress(EOFError, OSError):  # the parent is gone
        while True:
            job = pipe.recv()
            try:
                outcome: Outcome = analyse(job, lambda share: pipe.send(float(share)))
            except Exception as error:
                outcome = message_of(as_refusal(error))
            pipe.send(outcome)
