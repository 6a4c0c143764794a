from pathlib import Path

import anywidget
import pandas as pd
import traitlets

from ._errors import Error

# A page that has this can answer the widget: see packages/atlas/src/page/notebook.ts.
_GREETING = "gsub notebook 1"


class Atlas(anywidget.AnyWidget):
    """A run's atlas in a notebook, from `run.atlas()`. Read `selection` and `labels` in a later cell."""

    __module__ = "gsub"

    _esm = (Path(__file__).parent / "atlas.js").read_text(encoding="utf-8")
    _greeting = traitlets.Unicode(_GREETING).tag(sync=True)
    _page = traitlets.Unicode().tag(sync=True)
    _height = traitlets.Int().tag(sync=True)
    # Objects go by their rows in the page, and in the table that was read with it.
    _selected = traitlets.List(traitlets.Int()).tag(sync=True)
    # Each label that was given in the page, with its objects. An empty one removes theirs.
    _changes: "traitlets.List[tuple[str, list[int]]]" = traitlets.List().tag(sync=True)

    def __init__(self, objects: pd.DataFrame, page: str, height: int) -> None:
        super().__init__(_page=page, _height=height)
        self._objects = objects

    def _check_page(self) -> None:
        if _GREETING not in self._page:
            raise Error(
                "This atlas is from an earlier release, and cannot answer. Explore the run again with update=True."
            )

    @property
    def selection(self) -> pd.DataFrame:
        """The rows of `run.objects` that are selected."""
        self._check_page()
        return self._objects.iloc[sorted(self._selected)].copy()

    @property
    def labels(self) -> pd.DataFrame:
        """The `name` and `label` of each object that has a label, from the run or from here. `explore` takes it."""
        self._check_page()
        given = self._objects.get("label", pd.Series(None, index=self._objects.index, dtype=object))
        labels = ["" if pd.isna(label) else str(label) for label in given]
        for label, rows in self._changes:
            for row in rows:
                labels[row] = label
        table = pd.DataFrame({"name": self._objects["name"], "label": labels})
        return table[table["label"] != ""].reset_index(drop=True)
