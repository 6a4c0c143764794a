"""The child process. These read Linux's /proc."""

import contextlib
import multiprocessing
import os
import pty
import signal
import subprocess
import sys
import termios
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import gsub
from gsub import _child

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="It needs /proc.")


def is_alive(pid):
    with contextlib.suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    return False


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def child_pid():
    return _child._child.process.pid


def when(condition, act):
    threading.Thread(target=lambda: (wait_for(condition), act()), daemon=True).start()


def python(code, *args, **options):
    environment = {**os.environ, "PYTHONPATH": str(Path(gsub.__file__).parents[1])}
    return subprocess.Popen([sys.executable, "-c", code, *args], env=environment, **options)


def test_one_child_serves_every_thread_and_has_no_port(run, images):
    run.embed(images[:1])
    pid = child_pid()
    with ThreadPoolExecutor(6) as pool:
        assert_array_equal(np.concatenate(list(pool.map(run.embed, images[:24]))), run.embedding[:24])
    assert child_pid() == pid
    assert not [fd for fd in Path(f"/proc/{pid}/fd").iterdir() if os.readlink(fd).startswith("socket:")]


def test_it_starts_again_after_it_dies_waiting(run, images):
    run.embed(images[:1])
    os.kill(child_pid(), signal.SIGKILL)
    assert_array_equal(run.embed(images[:2]), run.embedding[:2])


def test_a_death_at_work_is_an_error_and_ctrl_c_leaves_a_run_to_resume(run, images, tmp_path):
    flags = {"out": tmp_path / "run", "size": 16, "resume": True}
    when((tmp_path / "run/config.json").exists, lambda: os.kill(child_pid(), signal.SIGKILL))
    with pytest.raises(gsub.Error, match="killed by signal 9"):
        gsub.explore(images[:20], steps=10**6, **flags)

    run.embed(images[:1])
    pid, heard = child_pid(), _child._child.messages
    when(lambda: _child._child.messages > heard + 12, lambda: os.kill(os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt, match="resume=True"):
        gsub.explore(images[:20], steps=10**6, **flags)
    assert not is_alive(pid)
    assert len(gsub.explore(images[:20], steps=0, out=tmp_path / "run", update=True).objects) == 20


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_gets_its_own_child_even_in_the_middle_of_a_call(run, images):
    run.embed(images[:1])
    pid = child_pid()
    with _child._lock, multiprocessing.get_context("fork").Pool(1) as pool:
        assert_array_equal(
            pool.apply_async(run.embed, [images[:3]]).get(90), np.load(run.folder / "objects.npz")["embedding"][:3]
        )
    assert_array_equal(run.embed(images[:3]), run.embedding[:3])
    assert child_pid() == pid


def test_it_shows_progress_on_a_terminal_and_ends_with_a_killed_parent_that_had_forked(run, tmp_path):
    code = """if True:
        import os, sys, time, gsub
        gsub.open(sys.argv[1])
        fork = os.fork()
        if not fork:
            time.sleep(300)
        print(gsub._child._child.process.pid, fork, flush=True)
        gsub.explore("sprites", count=20, size=16, steps=10**6, out=sys.argv[2])
    """
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with python(code, run.folder, tmp_path / "run", stdout=subprocess.PIPE, stderr=terminal) as parent:
        pid, fork = map(int, parent.stdout.readline().split())
        try:
            shown = b""
            while b"/1000000" not in shown:
                shown += os.read(screen, 4096)
            assert b"training:" in shown
            parent.kill()
            wait_for(lambda: not is_alive(pid))
        finally:
            parent.kill()
            os.kill(fork, signal.SIGKILL)
