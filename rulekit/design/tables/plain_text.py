"""Cuts delimited text without quotes into columns, making no Python object for each cell."""

import csv
from dataclasses import dataclass

import numpy as np

from rulekit.design.cells import Array, Cells

_WORD = 8  # bytes
_WIDEST = 8 * _WORD


@dataclass(frozen=True)
class PlainRows:
    data: bytes  # UTF-8, with room after the last row for the widest cell
    starts: Array  # of each cell, by column and row
    ends: Array

    @classmethod
    def of(cls, text: str, delimiter: str, width: int) -> "PlainRows | None":
        """Return the rows, if each is full, not empty, and read here just as the csv module reads it."""
        data = text.encode(errors="replace")
        if b"\r" in data:
            data = data.replace(b"\r\n", b"\n")
        if b'"' in data or b"\r" in data or b"\0" in data:
            return None
        data = data.removesuffix(b"\n") + b"\n" + bytes(_WIDEST)
        codes = np.frombuffer(data, np.uint8)
        is_break = codes == ord("\n")
        ends, count = np.flatnonzero(is_break | (codes == ord(delimiter))), np.count_nonzero(is_break)
        if len(ends) != count * width or not is_break[ends[width - 1 :: width]].all():
            return None
        starts = np.concatenate([[0], ends[:-1] + 1])
        lengths = ends[width - 1 :: width] - starts[::width]
        if lengths.min() < width or lengths.max() >= csv.field_size_limit():
            return None
        if b" " in data and (codes.take(starts) == ord(" ")).any():
            return None
        return cls(data, starts.reshape(count, width).T, ends.reshape(count, width).T)

    def __len__(self) -> int:
        return int(self.starts.shape[1])

    def row(self, index: int) -> list[str]:
        return self._texts(self.starts[:, index], self.ends[:, index])

    def texts(self, column: int) -> list[str]:
        return self._texts(self.starts[column], self.ends[column])

    def cells(self, column: int) -> Cells:
        """Return a column as an array of bytes, or as texts if a cell is long."""
        starts = self.starts[column].copy()
        lengths = self.ends[column] - starts
        size = (int(lengths.max()) // _WORD + 1) * _WORD
        if size > _WIDEST:
            return self.texts(column)
        windows: Array = np.ndarray(len(self.data) - size + 1, f"S{size}", self.data, strides=(1,))
        masks = np.array([b"\xff" * length for length in range(size)], windows.dtype)
        words: Array = windows[starts].view(np.uint64) & masks.take(lengths).view(np.uint64)
        return words.view(windows.dtype)

    def _texts(self, starts: Array, ends: Array) -> list[str]:
        data = self.data
        return [data[start:end].decode() for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]
