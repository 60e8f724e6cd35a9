"""The colors that a caller writes and reads: numbers from 0, or the entries of a palette."""

from __future__ import annotations

import math
from array import array
from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple

from hycolor import _values
from hycolor._native import Call, Fields

# The library's own limit for pins and lists is lower, and it says so.
HIGHEST_COLOR = 2**31 - 1


class PaletteColor(NamedTuple):
    """An entry of a palette that has more than a name."""

    name: Hashable
    """What results, pins and lists call the color."""
    capacity: float | None = None
    """The most items that it holds, or the most weight when there are weights."""
    position: int | None = None
    """Where it lies, for `apart` and `spacing`. Positions ascend, and either all colors have one or none."""


class Palette:
    """Turns the caller's colors into numbers. Without a palette they are numbers already."""

    def __init__(self, palette: Any, *, reads_positions: bool) -> None:
        self.names: list[Hashable] | None = None
        self.arguments: Fields = {}
        self.warnings: list[str] = []
        self.path = _values.path("palette", palette) if _values.is_path(palette) else None
        if palette is None:
            return
        if self.path is not None:
            self.arguments = Call("palette", {"path": self.path, "positions": reads_positions}).finish()
            self.warnings = self.arguments.pop("warnings")
            self.names = list(self.arguments["palette"])
        else:
            colors = _colors_in(palette)
            self.names = [color.name for color in colors]
            self.arguments = {
                "palette": list(map(str, self.names)),
                "capacities": _numbers("A capacity", (color.capacity for color in colors)),
                "positions": _numbers("A position", (color.position for color in colors)),
            }

        self._number_of = {name: number for number, name in enumerate(self.names)}
        if len(self._number_of) < len(self.names) or None in self._number_of:
            raise ValueError("Each color of a palette needs a name of its own, other than None.")

    def number_of(self, color: Any) -> int:
        """Give a color's place. A place is accepted instead of a name, unless some name is itself an integer."""
        if self.names is not None:
            if color in self._number_of:
                return self._number_of[color]
            has_numbers_as_names = any(hasattr(name, "__index__") for name in self.names)
            if has_numbers_as_names or color not in range(len(self.names)):
                raise ValueError(f"{color!r} is not in the palette.")

        number = _values.whole("A color", color)
        if not 0 <= number <= HIGHEST_COLOR:
            raise ValueError(f"Colors count from 0 to {HIGHEST_COLOR:,}, and {number} is none.")
        return number

    def number_or_none(self, color: Any) -> int:
        """As `number_of`, where None and -1 mean no color."""
        is_none = color is None or (color == _values.NONE and color not in (self.names or ()))
        return _values.NONE if is_none else self.number_of(color)


def _colors_in(palette: Any) -> list[PaletteColor]:
    if hasattr(palette, "columns"):
        raise TypeError("palette cannot be a data frame. Pass a list of names, or a dict of names and capacities.")
    if hasattr(palette, "items") and not hasattr(palette, "ndim"):
        return [PaletteColor(name, capacity) for name, capacity in palette.items()]
    entries = _values.several("palette", palette)
    return [entry if isinstance(entry, PaletteColor) else PaletteColor(entry) for entry in entries]


def _numbers(name: str, values: Iterable[Any]) -> array[float]:
    return array("d", (math.nan if value is None else _values.number(name, value) for value in values))
