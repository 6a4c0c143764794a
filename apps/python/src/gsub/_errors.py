class Error(Exception):
    """Anything that makes the `gsub` command fail, with the same message."""

    __module__ = "gsub"


class UsageError(Error, ValueError):
    """An option has a wrong value, or does not go with another."""

    __module__ = "gsub"


class DataError(Error, ValueError):
    """Images, masks or a table cannot be read."""

    __module__ = "gsub"
