"""The one lasting child process. It starts at the first call, and again after it has ended for any reason."""

import atexit
import contextlib
import io
import os
import subprocess
import tempfile
import threading
from typing import cast

from . import _frames
from ._errors import DataError, Error, UsageError
from ._frames import Message
from ._node import command_for
from ._progress import Reporter

# The child gives itself three seconds for a checkpoint.
_GRACE_SECONDS = 4
_FOLLOWED = (
    "GSUB_CACHE",
    "GSUB_MIRROR",
    "HF_ENDPOINT",
    "HF_HOME",
    "HF_HUB_CACHE",
    "HF_HUB_OFFLINE",
    "XDG_CACHE_HOME",
)
_ERRORS = {"usage": UsageError, "data": DataError, "other": Error}


class _Child:
    def __init__(self) -> None:
        self._log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        # In a group of its own, so that only Python hears Ctrl-C. With no buffer, so that a fork has nothing to flush.
        self.process = subprocess.Popen(
            command_for("dist/python/serve.js"),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            bufsize=0,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._input = cast(io.FileIO, self.process.stdin)
        self._output = cast(io.FileIO, self.process.stdout)
        self.messages = 0

    def ask(self, request: Message) -> Message:
        _frames.write(self._input, _frames.encode(request))
        with contextlib.closing(Reporter()) as reporter:
            while True:
                message = _frames.read(self._output)
                self.messages += 1
                if "note" in message:
                    reporter.note(message["note"])
                elif "progress" in message:
                    reporter.progress(message["progress"])
                else:
                    return message

    def stop(self) -> str:
        """Closing its input ends it. Returns the last that it printed."""
        self._input.close()
        self._output.close()
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self.process.wait(_GRACE_SECONDS)
        finally:
            self.process.kill()
            self.process.wait()
        with self._log as log:
            log.seek(0)
            return log.read()[-2000:].decode(errors="replace").strip()

    def disown(self) -> None:
        """For the copy in a forked process. While that held the pipes, the child would outlive its parent."""
        for file in (self._input, self._output, self._log):
            file.close()
        self.process.returncode = 0


_lock = threading.Lock()
_child: _Child | None = None


def _stop() -> str:
    global _child
    child, _child = _child, None
    return child.stop() if child else ""


def _after_fork() -> None:
    global _child, _lock
    if _child:
        _child.disown()
    _child, _lock = None, threading.Lock()


atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _answer_to(request: Message) -> Message:
    global _child
    child = _child = _child or _Child()
    heard = child.messages
    try:
        return child.ask(request)
    except (EOFError, BrokenPipeError):
        printed = _stop()
    except BaseException:
        # Ctrl-C may have come in the middle of a message, so these pipes cannot be used again.
        _stop()
        raise
    if 0 < heard == child.messages:
        # It had died while it waited.
        return _answer_to(request)
    code = child.process.returncode
    cause = f"was killed by signal {-code}, perhaps for lack of memory" if code < 0 else f"ended with code {code}"
    raise Error(f"gsub's process {cause}. The next call starts another.\n{printed}".strip())


def _surroundings() -> Message:
    try:
        folder = os.getcwd()
    except FileNotFoundError:
        folder = None
    return {"folder": folder, "environment": {name: os.environ.get(name) for name in _FOLLOWED}}


def call(name: str, **request: object) -> Message:
    """One of the calls in apps/cli/src/python/calls.ts. Threads take turns."""
    whole: Message = {"call": name, "keywords": {}, "held": {}, **request, **_surroundings()}
    # A backend stays chosen in the process that chose it, and must not reach the next call.
    is_apart = not {"backend", "kernels"}.isdisjoint(whole["keywords"])
    with _lock:
        if is_apart:
            _stop()
        answer = _answer_to(whole)
        if is_apart:
            _stop()
    if "result" in answer:
        return cast(Message, answer["result"])
    error = _ERRORS[answer["error"]["kind"]](answer["error"]["message"])
    if os.environ.get("GSUB_DEBUG"):
        error.add_note(answer["error"]["stack"])
    raise error
