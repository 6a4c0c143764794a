import html
from dataclasses import dataclass

import pandas as pd

from ._frames import Message


@dataclass(frozen=True, repr=False, eq=False)
class Comparison:
    """What `gsub compare` writes. A notebook shows its report."""

    __module__ = "gsub"

    sentences: list[str]
    """What the report opens with."""
    groups: pd.DataFrame
    """A row for each group but the control: `replicates`, `objects`, `distance`, `p` and `q`."""
    features: pd.DataFrame
    """A row for each group and measure: `effect`, its interval from `low` to `high`, `p` and `q`."""
    profiles: pd.DataFrame
    """A row for each replicate."""
    z_prime: float | None
    notes: list[str]
    figures: dict[str, str]
    """Each figure's SVG, by its file's name."""
    html: str

    def __repr__(self) -> str:
        return "\n".join(self.sentences)

    def _repr_html_(self) -> str:
        style = "width: 100%; height: 640px; border: 0; background: white"
        return f'<iframe sandbox title="Comparison" style="{style}" srcdoc="{html.escape(self.html)}"></iframe>'


def comparison_of(answer: Message) -> Comparison:
    def frame(rows: list[Message], texts: list[str], counts: list[str], numbers: list[str]) -> pd.DataFrame:
        return pd.DataFrame(rows, columns=[*texts, *counts, *numbers]).astype(dict.fromkeys(numbers, float))

    return Comparison(
        sentences=answer["sentences"],
        groups=frame(answer["groups"], ["group"], ["replicates", "objects"], ["distance", "p", "q"]),
        features=frame(answer["features"], ["group", "feature"], [], ["effect", "low", "high", "p", "q"]),
        profiles=pd.DataFrame(dict(answer["profiles"])),
        z_prime=answer.get("zPrime"),
        notes=answer["notes"],
        figures=answer["figures"],
        html=answer["html"],
    )
