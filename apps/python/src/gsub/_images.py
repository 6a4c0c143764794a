"""What Python calls images, as bytes for the child process."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ._errors import DataError
from ._frames import Npy

Path = str | os.PathLike[str]
Images = Path | ArrayLike | Iterable[Path | ArrayLike] | Mapping[str, Path | ArrayLike]


@dataclass(frozen=True)
class Held:
    """One array of all the images, or an array or a path for each."""

    arrays: Npy | list[Npy | str]
    # Of the list, or along the array's first axis.
    length: int
    # Whether that is surely the number of images. One image's rows are not.
    is_counted: bool
    # A mapping's keys.
    names: list[str] | None = None


def _array(value: Any, what: str, is_mask: bool) -> NDArray[Any]:
    if hasattr(value, "detach"):
        if value.device.type != "cpu":
            raise DataError(f"{what}: the tensor is on {value.device}. Call its .cpu() first.")
        value = value.detach()
        # NumPy has no bfloat16, and float32 holds it exactly.
        value = value.float() if "bfloat16" in str(value.dtype) else value
    if np.ma.is_masked(value):
        return np.asarray(value.filled(0) if is_mask else value.astype(np.float64).filled(np.nan))
    # The array of a Pillow image with a palette has indices, which are a mask's labels but not a picture's colours.
    if getattr(value, "mode", None) == "P" and not is_mask:
        value = value.convert("RGB")
    try:
        array = np.asarray(value)
    except (TypeError, ValueError) as cause:
        raise DataError(f"{what}: it is not an array of numbers. {cause}") from cause
    if array.dtype.kind not in "biuf":
        kind = type(value).__name__ if array.dtype.hasobject else array.dtype
        raise DataError(f"{what}: expected real numbers, but got {kind}.")
    return array


def _is_list(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim == 1 and value.dtype.kind in "OUT"
    return isinstance(value, pd.Series | pd.Index) or (isinstance(value, Iterable) and not hasattr(value, "shape"))


def hold(value: Any, what: str) -> Held:
    """`what` is the argument's name."""
    is_mask = what != "images"
    names = None
    if isinstance(value, pd.DataFrame):
        if value.shape[1] != 1:
            raise DataError(f"{what}: a DataFrame of {value.shape[1]} columns is not images. Pass its column of paths.")
        value = value.iloc[:, 0]
    if isinstance(value, Mapping):
        names, value = [str(name) for name in value], value.values()
    if not _is_list(value):
        array = _array(value, what, is_mask)
        return Held(Npy(array), len(array) if array.ndim else 0, array.ndim > 2)
    items = [
        os.fspath(item) if isinstance(item, str | os.PathLike) else Npy(_array(item, f"{what}[{index}]", is_mask))
        for index, item in enumerate(value)
    ]
    if not items:
        raise DataError(f"{what}: the list is empty.")
    if names is None and all(isinstance(item, str) for item in items):
        names = [str(item) for item in items]
    return Held(items, len(items), True, names)
