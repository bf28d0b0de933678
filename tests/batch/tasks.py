"""Tasks for a worker, light to import."""

import os
import subprocess
import sys
import time
from pathlib import Path

from extractor.errors import UsageError


def misbehave(how: str):
    yield None
    yield "begun"
    print("noise on the standard output", flush=True)
    if how == "hang":
        time.sleep(600)
    elif how == "crash":
        os._exit(7)
    elif how == "swell":
        hoard = b"x" * (200 * 1024 * 1024)
        time.sleep(len(hoard))
    elif how == "raise":
        raise KeyError(object())
    elif how == "refuse":
        raise UsageError("a faulty rule")
    yield "ended"


def crash_once(mark: Path):
    yield None
    if not mark.exists():
        mark.touch()
        os._exit(1)
    yield "ended"


def run_programs(count: int):
    yield None
    for _ in range(count):
        subprocess.run([sys.executable, "-S", "-c", "import time; time.sleep(0.5)"], check=True)
    yield "ended"


def own_process(_):
    yield os.getpid()
