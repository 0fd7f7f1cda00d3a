"""The one kind of error that users are meant to read."""


class MorphError(Exception):
    """Bad input. The message is one line that names the cause and the remedy."""
