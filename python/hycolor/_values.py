"""Checks of single arguments. Each gives the value in the type that crosses, or says what was wanted."""

from __future__ import annotations

import operator
import os
from array import array
from collections.abc import Iterable, Mapping
from typing import Any, TypeGuard

Path = str | os.PathLike[str]

# This follows each row in a list of rows, and stands for no color and no item.
NONE = -1


def is_path(value: object) -> TypeGuard[Path]:
    return isinstance(value, str | os.PathLike)


def path(name: str, value: object) -> str:
    if not is_path(value):
        raise _wrong_type(name, "a path", value)
    text = os.fsdecode(value)
    try:
        text.encode()
    except UnicodeEncodeError:
        raise ValueError(f"{name} must be a path in UTF-8, and {text!r} is not.") from None
    return text


def word(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise _wrong_type(name, "a string", value)
    return value


def truth(name: str, value: Any) -> bool:
    if value not in (True, False):
        raise _wrong_type(name, "True or False", value)
    return bool(value)


def number(name: str, value: Any) -> float:
    if isinstance(value, bool) or not hasattr(value, "__float__"):
        raise _wrong_type(name, "a number", value)
    return float(value)


def numbers(name: str, values: Any) -> array[float]:
    return array("d", (number(f"Each of {name}", value) for value in several(name, values)))


def whole(name: str, value: Any) -> int:
    """Take an integer, or a float that is one, such as 1e9."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise _wrong_type(name, "a whole number", value)
    if not -(2**63) <= value < 2**63:
        raise ValueError(f"{name} is out of range.")
    return operator.index(value)


def entries(name: str, value: Any) -> Iterable[tuple[Any, Any]]:
    """Give the keys and values of a mapping, or of a pandas Series."""
    if not hasattr(value, "items"):
        raise _wrong_type(name, "a dict", value)
    pairs: Iterable[tuple[Any, Any]] = value.items()
    return pairs


def several(name: str, value: object) -> Iterable[Any]:
    """Take a collection. A string is none here, since its letters are never what was meant."""
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        raise _wrong_type(name, "a list", value)
    return value


def rows(name: str, value: Any) -> Iterable[Iterable[Any]]:
    """Take a collection of collections, the values of a mapping, or the groups of a pandas column."""
    if type(value).__name__ in ("DataFrame", "DataFrameGroupBy"):
        raise TypeError(f'{name} cannot be a data frame. Group one column by another: frame.groupby("a")["b"].')
    if hasattr(value, "ngroups"):
        value = (members for _, members in value)
    elif isinstance(value, Mapping):
        value = value.values()
    return (several(f"Each of {name}", row) for row in several(name, value))


def _wrong_type(name: str, wanted: str, value: object) -> TypeError:
    shown = repr(value) if isinstance(value, str | int | float | None) else f"a {type(value).__name__}"
    return TypeError(f"{name} must be {wanted}, not {shown}.")
