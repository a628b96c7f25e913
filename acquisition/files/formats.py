"""What a file format declares: how it is recognised, and how it is read."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from acquisition.files.chunks import Chunk, text_chunks
from acquisition.files.reading import FileReport, Readings, ReadOptions
from riser.config import Riser
from riser.errors import Progress, Refusal
from riser.words import say


@dataclass(frozen=True)
class Job:
    """One file to read."""

    path: Path
    riser: Riser
    options: ReadOptions
    report: FileReport
    progress: Progress
    computer_s: float = 0.0  # the time now

    @cached_property
    def magic(self) -> bytes:
        """The first bytes."""
        with self.path.open("rb") as file:
            return file.read(16)

    @cached_property
    def head(self) -> Chunk:
        """The first lines, of a text file."""
        with closing(text_chunks(self.path)) as chunks:
            head = next(chunks, None)
        if head is None or not head.data.strip():
            raise Refusal(say("{} is empty.", self.path.name))
        return head

    def chunks(self, skipped_lines: int = 0) -> Iterator[Chunk]:
        """All of a text file, from the top. A small one is read only once."""
        chunks = [self.head] if self.head.share >= 1 else text_chunks(self.path)
        for chunk in chunks:
            yield chunk.after(skipped_lines) if skipped_lines and chunk.first_line == 1 else chunk


@dataclass(frozen=True)
class Format:
    name: str  # stored in reports: never change one
    kind: str  # see FileReport
    title: str  # completes "This file is …"
    recognises: Callable[[Job], bool]
    read: Callable[[Job], Iterator[Readings]]
