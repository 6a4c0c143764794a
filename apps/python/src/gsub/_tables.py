"""The child process's answers, as DataFrames."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._frames import Message

_WHOLE = re.compile(r"0|-?[1-9]\d{0,17}")


def classes_of(texts: Sequence[str]) -> list[str] | list[int]:
    """gsub keeps labels as text. Those that went in as whole numbers come out as such."""
    return [int(text) for text in texts] if all(map(_WHOLE.fullmatch, texts)) else list(texts)


def names_in(answer: Message) -> list[str]:
    return answer.get("names") or [str(number) for number in range(answer["count"])]


def _series(column: Message) -> "pd.Series[Any]":
    values = column["values"]
    if isinstance(values, np.ndarray):
        return pd.Series(values).astype("Int64") if column.get("isWhole") else pd.Series(values)
    cells = pd.Series([cell or None for cell in values])
    if column["name"] not in ("label", "predicted"):
        return cells
    texts = sorted(set(values) - {""})
    classes = classes_of(texts)
    return cells.map(dict(zip(texts, classes, strict=True))).astype("Int64" if classes != texts else cells.dtype)


def frame_of(columns: Sequence[Message]) -> pd.DataFrame:
    return pd.concat([_series(column).rename(column["name"]) for column in columns], axis="columns")
