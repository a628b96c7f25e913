"""Design analyses: the cost over MoorDyn alone, two cores against one, and Table 3 on a flexible riser.

`python -m benchmarks.design FOLDER [overhead|cores|table3]` runs one part.
"""

import math
import multiprocessing
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import moordyn
import numpy as np

from analysis.design.dynamics import prepared
from analysis.design.mesh import COUPLING_S
from analysis.design.results import Result, analyse
from analysis.design.solver import opened
from app.design.files import example_folder, read_basis
from app.design.runner import Runner
from app.design.study import carry_out, direct_cases
from app.design.study_verdict import verdict_of
from benchmarks.common import tell
from riser.errors import unwatched

_MODEL = example_folder() / "flexible.toml"


def _jobs(count):
    """Spread through GA-1 to GA-20."""
    jobs = list({case.job.key: case.job for case in direct_cases(read_basis(_MODEL), [3])}.values())
    return jobs[:: len(jobs) // count][:count]


def _bare_s(job, duration_s):
    """Only MoorDyn's steps, on the same mesh, step and current, with the top's path worked out beforehand."""
    pieces, static, step_s = prepared(job)
    (harmonic,) = job.harmonics
    times_s = np.arange(0, duration_s + COUPLING_S / 2, COUPLING_S)
    share = np.minimum(times_s * harmonic.omega / (6 * math.pi), 1)
    ramp = share - np.sin(2 * np.pi * share) / (2 * np.pi)
    swing_m = np.outer(np.exp(1j * harmonic.omega * times_s), harmonic.motion[:3]).real
    path_m = static.nodes_m[0] + ramp[:, None] * swing_m
    velocities = np.diff(path_m, axis=0) / COUPLING_S
    steps = list(zip(path_m.tolist(), velocities.tolist(), times_s.tolist(), strict=False))
    depths_m, along, across = np.array(job.current).T
    flow = [np.interp(-static.nodes_m[:, 2], depths_m, speeds) for speeds in (along, across, 0 * along)]
    started_s = time.process_time()
    with opened(job.line, pieces, static.nodes_m, step_s) as solver:
        solver.set_water(np.column_stack(flow), np.zeros_like(static.nodes_m), 0.0)
        for position, velocity, time_s in steps:
            moordyn.Step(solver.system, position, velocity, time_s, COUPLING_S)
    return time.process_time() - started_s


def _both_s(job):
    """Processor time of RRMS's whole run, from statics to results, and of MoorDyn's for as many steps."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    periods = []
    started_s = time.process_time()
    analyse(job, periods.append)
    ours_s = time.process_time() - started_s
    return ours_s, _bare_s(job, len(periods) * 2 * math.pi / job.harmonics[0].omega)


def overhead(folder, cases=4):
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as in RRMS's own processes
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        ours_s, bare_s = np.sum(list(pool.map(_both_s, _jobs(cases))), axis=0)
    tell(f"{cases} cases: RRMS {ours_s:.1f} s, MoorDyn alone {bare_s:.1f} s, {ours_s / bare_s - 1:+.1%}")


def cores(folder, cases=12):
    jobs, seconds = _jobs(cases), {}
    for processes in (1, 2):
        started_s = time.perf_counter()
        with Runner(folder / f"{processes} processes", processes) as runner:
            assert all(isinstance(outcome, Result) for outcome in runner.run(jobs))
        seconds[processes] = time.perf_counter() - started_s
    tell(
        f"{cases} cases: one process {seconds[1]:.0f} s, two {seconds[2]:.0f} s, "
        f"{seconds[1] / seconds[2]:.2f} times as fast"
    )


def table3(folder):
    started_s = time.perf_counter()
    with Runner(folder) as runner:
        study = carry_out(read_basis(_MODEL), [3], runner, unwatched)
    tell(
        f"GA-1 to GA-20 on the flexible lazy wave: {len(study.runs)} cases, {len(study.failures)} without a "
        f"result, {study.computed} runs with the mesh check, {(time.perf_counter() - started_s) / 60:.1f} min"
    )
    verdict = verdict_of(study)
    tell(" ".join([f"{verdict.headline}.", *verdict.open_items]))


def run(folder):
    for part in (overhead, cores, table3):
        part(folder)


if __name__ == "__main__":
    parts = {"overhead": overhead, "cores": cores, "table3": table3}
    for name in sys.argv[2:] or parts:
        parts[name](Path(sys.argv[1]))
