"""Messages on a pipe. apps/cli/src/python/frames.ts gives the format."""

import io
import json
import struct
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

_CHUNK_BYTES = 1 << 22

Message = dict[str, Any]


class Npy:
    """An array as the bytes of an .npy file. One with gaps in memory is copied a part at a time."""

    def __init__(self, array: NDArray[Any]) -> None:
        header = io.BytesIO()
        description = np.lib.format.header_data_from_array_1_0(array)
        np.lib.format.write_array_header_1_0(header, {**description, "fortran_order": False})
        self._header = header.getvalue()
        self._array = np.atleast_1d(array)

    def __len__(self) -> int:
        return len(self._header) + self._array.nbytes

    def chunks(self) -> Iterator[bytes | memoryview]:
        yield self._header
        array = self._array
        if array.nbytes == 0:
            return
        rows = max(1, _CHUNK_BYTES * len(array) // array.nbytes)
        for first in range(0, len(array), rows):
            yield np.ascontiguousarray(array[first : first + rows]).reshape(-1).view(np.uint8).data


def encode(body: Message) -> Iterator[bytes | memoryview]:
    """Anything that cannot be sent raises here, before the first byte is."""
    arrays: list[bytes | Npy] = []

    def placeholder(value: object) -> dict[str, int]:
        if not isinstance(value, bytes | Npy):
            raise TypeError(f"gsub cannot take a {type(value).__name__} here.")
        arrays.append(value)
        return {"$bytes": len(arrays) - 1}

    text = json.dumps(body, default=placeholder, allow_nan=False)
    head = f'{{"lengths":{[len(array) for array in arrays]},"body":{text}}}'.encode()

    def chunks() -> Iterator[bytes | memoryview]:
        yield struct.pack("<I", len(head)) + head
        for array in arrays:
            yield from array.chunks() if isinstance(array, Npy) else [array]

    return chunks()


def write(pipe: io.FileIO, chunks: Iterator[bytes | memoryview]) -> None:
    for chunk in chunks:
        rest = memoryview(chunk)
        while rest:
            rest = rest[pipe.write(rest) :]


def _take(pipe: io.FileIO, length: int) -> bytearray:
    taken = bytearray(length)
    rest = memoryview(taken)
    while rest:
        count = pipe.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]
    return taken


def read(pipe: io.FileIO) -> Message:
    """Raises EOFError where the other end has gone."""
    (length,) = struct.unpack("<I", _take(pipe, 4))
    head = _take(pipe, length)
    arrays = [_take(pipe, own) for own in json.loads(head[len('{"lengths":') : head.index(b"]") + 1])]

    def restore(value: Message) -> object:
        if "$bytes" in value:
            array = arrays[value["$bytes"]]
            return np.frombuffer(array, value["type"]) if "type" in value else bytes(array)
        return float(value["$number"]) if "$number" in value else value

    body: Message = json.loads(head, object_hook=restore)["body"]
    return body
