from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _images
from ._child import call
from ._comparison import Comparison, comparison_of
from ._flags import ApplyFlags, CompareFlags, EncodeFlags
from ._folders import TemporaryFolder
from ._frames import Message
from ._images import Images
from ._inputs import check_keywords, options_for, request_for
from ._tables import classes_of, frame_of, names_in

if TYPE_CHECKING:
    from anndata import AnnData

    from ._atlas import Atlas


class Run:
    """A run's folder, from `gsub.explore` or `gsub.open`. It follows the folder as that is updated.

    Its methods prepare new images as the run's own were, and keep their order. With `masks` or `find_objects`,
    there is a row for each object.
    """

    __module__ = "gsub"

    def __init__(self, folder: Path | TemporaryFolder, weights: str | None = None, notes: Iterable[str] = ()) -> None:
        self._folder = folder
        self._weights = weights
        self._cached: tuple[object, Message] | None = None
        self.notes = list(notes)
        """What `explore` assumed or left out."""

    @property
    def folder(self) -> Path:
        """Where its files are. A run with no `out` is in a temporary folder, which goes when the run does."""
        return self._folder.path if isinstance(self._folder, TemporaryFolder) else self._folder

    def __fspath__(self) -> str:
        return str(self.folder)

    def __repr__(self) -> str:
        return f"<gsub.Run in {self.folder}>"

    def __reduce__(self) -> tuple[type[Run], tuple[object, ...]]:
        return Run, (self._folder, self._weights, self.notes)

    def _table(self) -> Message:
        file = self.folder / "objects.npz"
        info = file.stat() if file.exists() else None
        stamp = info and (info.st_ino, info.st_size, info.st_mtime_ns)
        if self._cached is None or self._cached[0] != stamp:
            answer = call("table", run=os.fspath(self))
            embedding = answer["embedding"].reshape(answer["count"], -1)
            embedding.flags.writeable = False
            self._cached = (
                stamp,
                {"objects": frame_of(answer["columns"]), "embedding": embedding, "axes": answer["axes"]},
            )
        return self._cached[1]

    @property
    def objects(self) -> pd.DataFrame:
        """A copy of the table, with a row for each object: its `name`, cluster, pose and measures, and your columns."""
        objects: pd.DataFrame = self._table()["objects"]
        return objects.copy()

    @property
    def embedding(self) -> NDArray[np.float32]:
        """[objects, axes], in the order of `objects`. It is read-only."""
        embedding: NDArray[np.float32] = self._table()["embedding"]
        return embedding

    @property
    def axes(self) -> list[str]:
        """The name of each column of `embedding`, which gives its block and its channel."""
        return list(self._table()["axes"])

    def _apply(
        self,
        name: str,
        images: Images,
        flags: Mapping[str, Any],
        known: type,
        names: Iterable[object] | None = None,
    ) -> Message:
        check_keywords(name, flags, known.__annotations__)
        request = request_for(images, {"weights": self._weights, **flags, "names": names})
        return call(name, run=os.fspath(self), **request)

    def embed(self, images: Images, **flags: Unpack[EncodeFlags]) -> NDArray[np.float32]:
        """The embedding of new images, as [images, axes]. A run from `gsub train` gives its code.

        >>> vectors = gsub.open("runs/cells").embed(images)
        """
        answer = self._apply("embed", images, flags, EncodeFlags)
        vectors: NDArray[np.float32] = answer["values"].reshape(answer["count"], -1)
        return vectors

    def pose(self, images: Images, names: Iterable[object] | None = None, **flags: Unpack[EncodeFlags]) -> pd.DataFrame:
        """Each image's `name`, `row`, `column`, `rotate`, `flip` and `confidence`, on the run's own grid.

        `rotate` is in degrees anticlockwise. A volume has `slice`, and a quaternion in place of `rotate`.
        """
        answer = self._apply("pose", images, flags, EncodeFlags, names)
        poses = pd.DataFrame(answer["pose"].reshape(answer["count"], -1), columns=answer["headings"])
        poses.insert(0, "name", names_in(answer))
        return poses.assign(**{column: answer[column] for column in ("confidence", "zoom") if column in answer})

    def align(self, images: Images, **flags: Unpack[ApplyFlags]) -> NDArray[np.float32]:
        """Each image centred in its canonical frame, as [images, height, width, channels] at the run's size.

        A moved copy gives the same bits, so any network that sees these is invariant.
        """
        answer = self._apply("align", images, flags, ApplyFlags)
        aligned: NDArray[np.float32] = answer["values"].reshape(answer["shape"])
        return aligned

    def predict(
        self, images: Images, names: Iterable[object] | None = None, **flags: Unpack[ApplyFlags]
    ) -> pd.DataFrame:
        """Each image's `name`, `predicted` label and its `probability`, from a run that had labels.

        On an explored run, the result's `attrs["counts"]` has each class's corrected count and its interval.
        """
        answer = self._apply("predict", images, flags, ApplyFlags, names)
        classes, predicted = classes_of(answer["classes"]), answer["predicted"]
        probabilities = answer["probabilities"].reshape(answer["count"], -1)
        guesses = pd.DataFrame(
            {
                "name": names_in(answer),
                "predicted": [classes[index] for index in predicted],
                "probability": probabilities[np.arange(answer["count"]), predicted],
            }
        )
        if "counts" in answer:
            guesses.attrs["counts"] = answer["counts"]
        return guesses

    def compare(self, by: str, *, out: _images.Path | None = None, **flags: Unpack[CompareFlags]) -> Comparison:
        """Says whether and how each group differs from the control. Whole replicates are tested, never objects.

        >>> run.compare(by="treatment", replicate="well", control="DMSO").groups
        """
        check_keywords("compare", flags, CompareFlags.__annotations__)
        # A table's True is the text "True".
        given = {key: str(value) if isinstance(value, bool | np.bool_) else value for key, value in flags.items()}
        return comparison_of(call("compare", run=os.fspath(self), **options_for({**given, "by": by, "out": out})))

    def export(self, out: _images.Path) -> None:
        """Writes an .h5ad file, a .parquet file, or a .zip for EcoTaxa."""
        call("export", run=os.fspath(self), keywords={"out": os.fspath(out)})

    def to_anndata(self) -> AnnData:
        """`X` is the embedding, `obs` is the table by `name`, and `obsm["X_umap"]` is the map."""
        import anndata

        with tempfile.TemporaryDirectory(prefix="gsub-") as folder:
            file = Path(folder, "run.h5ad")
            self.export(file)
            return anndata.read_h5ad(file)

    def atlas(self, height: int = 720) -> Atlas:
        """The atlas as a notebook's widget. Its `selection` and `labels` follow what you do in it."""
        from ._atlas import Atlas

        return Atlas(self.objects, (self.folder / "atlas.html").read_text(encoding="utf-8"), height)
