"""Talks to documents.cpp; see ../data.hpp."""

import subprocess
from collections.abc import Callable, Iterator


def field(value: object) -> bytes:
    text = str(value).encode()
    return b"%d:%b" % (len(text), text)


def exchange(command: list[str], request: bytes) -> Iterator[str]:
    answer, at = subprocess.check_output(command, input=request), 0
    while at != len(answer):
        start = answer.index(b":", at) + 1
        at = start + int(answer[at:start - 1])
        yield answer[start:at].decode(errors="replace")


def each_or_error(read: Callable[[str], object], texts: list[str], errors: type[Exception]) -> list[object]:
    def tried(text: str) -> object:
        try:
            return read(text)
        except errors as error:
            return error
    return [tried(text) for text in texts]
