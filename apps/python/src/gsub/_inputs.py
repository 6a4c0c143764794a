"""A call's arguments, as a request to the child process."""

import difflib
import math
import os
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import DataError, UsageError
from ._frames import Message
from ._images import Held, Images, Path, hold

Table = Path | pd.DataFrame
Labels = Table | Mapping[str, object] | Iterable[object]

_MASKS = ("masks", "inner_masks")


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def check_keywords(call: str, given: Iterable[str], known: Collection[str]) -> None:
    for keyword in given:
        if keyword not in known:
            advice = "".join(f" Did you mean {near!r}?" for near in difflib.get_close_matches(keyword, known, 1))
            raise TypeError(f"{call}() got an unexpected keyword argument {keyword!r}.{advice}")


def _plain(value: Any, keyword: str) -> object:
    """As JSON has it."""
    if is_path(value):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), keyword)
    if isinstance(value, Mapping):
        return {str(key): _plain(item, keyword) for key, item in value.items()}
    if isinstance(value, list | tuple | set | range):
        return [_plain(item, keyword) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if isinstance(value, int | float):
        return value
    raise UsageError(f"`{keyword}` cannot be a {type(value).__name__}.")


def _text(cell: Any) -> str | None:
    """pandas makes whole numbers floats where some are missing."""
    if not pd.api.types.is_scalar(cell):
        raise DataError(f"labels: expected one label for each image, but got a {type(cell).__name__}.")
    if pd.isna(cell) or cell == "":
        return None
    return str(int(cell) if isinstance(cell, float | np.floating) and float(cell).is_integer() else cell)


def _csv(table: pd.DataFrame, keyword: str, images: Held | None, are_named: bool) -> bytes:
    """Images with no names can only be joined by their places."""
    if not isinstance(table, pd.DataFrame):
        raise UsageError(f"`{keyword}` must be a path or a DataFrame, but got a {type(table).__name__}.")
    headings = {str(heading) for heading in table.columns}
    if any(table.index.names) and headings.isdisjoint(table.index.names):
        table = table.reset_index()
    elif are_named and "name" not in headings and table.index.inferred_type == "string":
        table = table.reset_index(names="name")
    if images and not are_named and {"name", "field"}.isdisjoint(table.columns):
        if len(table) != images.length:
            raise DataError(
                f"{keyword}: it has {len(table)} rows for {images.length} images. "
                "Give it a row for each, or pass `names` to join it by."
            )
        table = table.reset_index(drop=True).reset_index(names="name")
    return table.to_csv(index=False).encode()


def _by_name(labels: Any, are_named: bool) -> Any:
    """Labels that are keyed by name become a table. Others stay as they are."""
    has_names = isinstance(labels, pd.Series) and are_named and labels.index.inferred_type == "string"
    if not has_names and not isinstance(labels, Mapping):
        return labels
    return pd.DataFrame([(str(name), _text(cell)) for name, cell in labels.items()], columns=["name", "label"])


def _is_one_for_each(labels: object) -> bool:
    return not (labels is None or is_path(labels) or isinstance(labels, pd.DataFrame))


def _masks(masks: object, keyword: str, images: Held | None, has_layout: bool) -> Message:
    held = hold(masks, keyword)
    if isinstance(masks, Mapping):
        if not images or not images.names or set(images.names) != set(held.names or ()):
            raise DataError(f"{keyword}: a dict of them needs a dict of images with the same keys.")
        by_name = {str(name): mask for name, mask in masks.items()}
        held = hold([by_name[name] for name in images.names], keyword)
    elif images and images.is_counted and held.is_counted and not has_layout and held.length != images.length:
        raise DataError(f"{keyword}: there are {held.length} for {images.length} images.")
    return {"arrays": held.arrays}


def options_for(flags: Mapping[str, Any], images: Held | None = None, are_named: bool = True) -> Message:
    """The keywords of a request, and the masks and tables that it holds."""
    has_layout = bool(flags.get("layout") or flags.get("volumes"))
    keywords: Message = {}
    held: Message = {}
    for keyword, value in flags.items():
        if value is None:
            continue
        if is_path(value) or keyword not in (*_MASKS, "labels", "table"):
            keywords[keyword] = _plain(value, keyword)
        elif keyword in _MASKS:
            held[keyword] = _masks(value, keyword, images, has_layout)
        else:
            held[keyword] = _csv(value, keyword, images, are_named)
    return {"keywords": keywords, "held": held}


def request_for(images: Images, flags: Mapping[str, Any], needs_names: bool = False) -> Message:
    """`flags` may have `names`. With `needs_names`, no two may be the same."""
    flags = dict(flags)
    given_names = flags.pop("names", None)
    if is_path(images):
        if given_names is not None:
            raise UsageError("`names` is for images in memory. Files have their own.")
        flags["labels"] = _by_name(flags.get("labels"), are_named=True)
        if _is_one_for_each(flags["labels"]):
            raise UsageError("The images in a file or folder are labelled by name. Pass `labels` as a dict or a table.")
        return {"data": _plain(images, "images"), **options_for(flags)}

    held = hold(images, "images")
    names = held.names if given_names is None else [str(name) for name in given_names]
    if needs_names and names and len(set(names)) < len(names):
        raise DataError(
            f"images: several are called {Counter(names).most_common(1)[0][0]}. Give each its own in `names`."
        )
    described: Message = {"arrays": held.arrays} if names is None else {"arrays": held.arrays, "names": names}
    flags["labels"] = _by_name(flags.get("labels"), are_named=bool(names))
    if _is_one_for_each(flags["labels"]):
        labels = flags.pop("labels")
        described["labels"] = [_text(cell) for cell in (labels.tolist() if hasattr(labels, "tolist") else labels)]
    request = options_for(flags, held, are_named=bool(names))
    request["held"]["images"] = described
    return request
