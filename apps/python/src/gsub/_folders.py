import os
import shutil
import tempfile
import weakref
from collections.abc import Callable
from pathlib import Path


def _remove(path: Path, owner: int) -> None:
    # A forked process shares the folder with its parent.
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)


class TemporaryFolder:
    """Holds a run that was given no `out`, for as long as anything refers to it. A pickle carries its files."""

    def __init__(self, files: dict[str, bytes] | None = None) -> None:
        top = Path(tempfile.mkdtemp(prefix="gsub-"))
        weakref.finalize(self, _remove, top, os.getpid())
        self.path = top / "run"
        for name, contents in (files or {}).items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(contents)

    def __reduce__(self) -> tuple[Callable[..., object], tuple[dict[str, bytes]]]:
        paths = (path for path in self.path.rglob("*") if path.is_file())
        return TemporaryFolder, ({path.relative_to(self.path).as_posix(): path.read_bytes() for path in paths},)
