"""A bar for each stage, in a terminal or a notebook. Notes go to the logger "gsub"."""

import logging
from typing import Any

from ._frames import Message

_LOGGER = logging.getLogger("gsub")
_DELAY_SECONDS = 0.5


class Reporter:
    def __init__(self) -> None:
        self._bar: Any = None
        self._stage: str | None = None

    def note(self, text: str) -> None:
        self.close()
        _LOGGER.warning("%s", text)

    def progress(self, progress: Message) -> None:
        from tqdm.auto import tqdm

        if progress["stage"] != self._stage:
            self.close()
            self._stage = progress["stage"]
            # Bars are hidden with the notes. None hides them where the output is a file or a pipe.
            hidden = None if _LOGGER.isEnabledFor(logging.WARNING) else True
            self._bar = tqdm(
                desc=self._stage,
                total=progress.get("total"),
                delay=_DELAY_SECONDS,
                leave=False,
                unit="",
                disable=hidden,
            )
        self._bar.total = progress.get("total")
        self._bar.set_postfix_str(progress.get("detail", ""), refresh=False)
        self._bar.update(progress["done"] - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._bar = self._stage = None
