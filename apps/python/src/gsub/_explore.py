import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

from . import _images
from ._child import call
from ._errors import UsageError
from ._flags import ExploreFlags
from ._folders import TemporaryFolder
from ._images import Images
from ._inputs import Labels, check_keywords, options_for, request_for
from ._run import Run


def _folder_of(path: _images.Path) -> Path | TemporaryFolder:
    """A run stands for its folder, and a temporary one must last as long as any run that is in it."""
    return path._folder if isinstance(path, Run) else Path(path).absolute()


def explore(
    images: Images,
    labels: Labels | None = None,
    masks: Images | None = None,
    out: _images.Path | None = None,
    *,
    names: Iterable[object] | None = None,
    **flags: Unpack[ExploreFlags],
) -> Run:
    """Embeds, aligns, measures, clusters and maps objects, as `gsub explore` does.

    Args:
        images: A path; an array or CPU tensor such as [N, H, W] or [N, H, W, C]; or a list or dict with an
            array or a path for each image.
        labels: One for each image, with None for those that have none; or a dict, DataFrame or file, by name.
        masks: Label images for whole fields, in any form that `images` takes.
        out: The run's folder. Default: a temporary one.
        names: Of images in memory. Tables are joined by these, and plates and wells are read from them.
        flags: The command's flags, with underscores, as in `features="dinov2"` or `find_objects=True`.
            `table` may be a DataFrame.

    >>> run = gsub.explore("fields/", masks="masks/", table=plate_map, steps=0)
    """
    check_keywords("explore", flags, ExploreFlags.__annotations__)
    folder: Path | TemporaryFolder
    if out is None:
        if flags.get("resume") or flags.get("update") or flags.get("overwrite"):
            raise UsageError("`resume`, `update` and `overwrite` act on the run in `out`, which is missing.")
        folder = TemporaryFolder()
        out = folder.path
    else:
        folder = _folder_of(out)
    given = {**flags, "labels": labels, "masks": masks, "names": names, "out": out}
    try:
        answer = call("explore", **request_for(images, given, needs_names=True))
    except KeyboardInterrupt as interrupt:
        if isinstance(folder, Path):
            interrupt.add_note("To go on, make the same call with resume=True, and without overwrite.")
        raise
    skipped = [f"Skipped {file['name']}: {file['reason']}." for file in answer["skipped"]]
    return Run(folder, notes=[*answer["notes"], *skipped])


def open(folder: _images.Path, *, weights: _images.Path | None = None) -> Run:
    """Opens a run that `explore` or the command wrote.

    Args:
        weights: For a run with DINOv2's features, a folder with its model.safetensors. Default: where the run
            found it, or the cache.

    >>> vectors = gsub.open("runs/cells").embed("new-cells/")
    """
    given = None if weights is None else os.path.abspath(weights)
    call("open", run=os.fspath(folder), **options_for({"weights": given}))
    return Run(_folder_of(folder), given)
