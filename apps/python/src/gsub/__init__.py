"""Embed, align, cluster, classify and compare images, whatever their position, rotation and reflection.

>>> run = gsub.explore("cells/", steps=0)
>>> run.objects, run.embedding

The work is done by gsub's JavaScript, in one lasting child process (`_child`). `_inputs` turns arguments into
its requests, and `_tables` turns its answers into DataFrames.
"""

from typing import TYPE_CHECKING

from ._comparison import Comparison
from ._errors import DataError, Error, UsageError
from ._explore import explore, open
from ._run import Run

if TYPE_CHECKING:
    from ._atlas import Atlas
    from ._embedder import Embedder

__version__ = "0.1.0"
__all__ = ["Atlas", "Comparison", "DataError", "Embedder", "Error", "Run", "UsageError", "explore", "open"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> type:
        """scikit-learn and anywidget take a second to import, so they wait until they are used."""
        if name == "Embedder":
            from ._embedder import Embedder

            return Embedder
        if name == "Atlas":
            from ._atlas import Atlas

            return Atlas
        raise AttributeError(f"module 'gsub' has no attribute {name!r}")
