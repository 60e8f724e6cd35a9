"""The crossing to the native library, whose functions hycolor.h describes.

A call has arguments and a reply, both by name, so nothing here knows an option or a result. A long call runs on a
thread of the library while this one waits in short turns, between which Python can raise KeyboardInterrupt.
"""

from __future__ import annotations

import ctypes
import os
import struct
import sys
import threading
from array import array
from collections.abc import Callable, Mapping
from ctypes import POINTER, c_char_p, c_int32, c_int64, c_void_p
from functools import cache
from typing import Any

from hycolor._errors import error_of

Fields = dict[str, Any]

INTEGER, NUMBER, TEXT, INTEGERS, NUMBERS, TEXTS, BYTES, CALL = range(8)
REFUSED, DONE, FAILED, PROGRESS, RUNNING = range(-1, 4)

# Ctrl-C is noticed after at most one turn.
TURN_MILLISECONDS = 10

_loaded_by: int | None = None


class _Field(ctypes.Structure):
    _fields_ = (("name", c_char_p), ("data", c_void_p), ("size", c_int64), ("type", c_int32))


def library() -> ctypes.CDLL:
    """Give the native library. It is loaded by the first call, so a process that has only imported may still fork."""
    if _loaded_by not in (None, os.getpid()):
        raise RuntimeError(
            "HyColor cannot run in a process that was forked after its parent used it. "
            'Start processes with spawn, as in multiprocessing.get_context("spawn").'
        )
    return _load()


@cache
def _load() -> ctypes.CDLL:
    global _loaded_by
    extension = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")
    try:
        native = ctypes.CDLL(os.path.join(os.path.dirname(__file__), f"libhycolor.{extension}"))
    except OSError as error:
        raise RuntimeError(f"HyColor's native library cannot be loaded: {error}. Install it with pip.") from error
    if not native.hycolor_is_supported():
        raise RuntimeError(
            "This processor lacks instructions, such as AVX2, that this build of HyColor needs. "
            "For a slower build that does without, install it from source with HYCOLOR_PORTABLE=1 in the environment."
        )

    native.hycolor_new.restype = c_int64
    native.hycolor_set.argtypes = [c_int64, c_char_p, c_int32, c_void_p, c_int64]
    native.hycolor_run.argtypes = [c_int64, c_char_p]
    native.hycolor_start.argtypes = [c_int64, c_char_p]
    native.hycolor_wait.argtypes = [c_int64, c_int32, POINTER(POINTER(_Field))]
    native.hycolor_cancel.argtypes = [c_int64]
    native.hycolor_free.argtypes = [c_int64]
    _loaded_by = os.getpid()
    return native


class Call:
    """One operation of the library. As an argument of another, it stands for what it made."""

    handle = 0

    def __init__(self, operation: str, arguments: Mapping[str, object], *, is_brief: bool = False) -> None:
        """Begin the operation. A brief one runs on this thread, which saves starting another but holds Ctrl-C back."""
        self._native = library()
        self._process = os.getpid()
        self._waiting = threading.Lock()
        self.handle = self._native.hycolor_new()
        for name, value in arguments.items():
            if value is not None:
                self._set(name, value)
        begin = self._native.hycolor_run if is_brief else self._native.hycolor_start
        _check(begin(self.handle, operation.encode()))

    def __del__(self, current_process: Callable[[], int] = os.getpid) -> None:
        # The default outlives the module's names when Python exits. A forked child must not enter the library.
        if self.handle and self._process == current_process():
            self._native.hycolor_free(self.handle)

    def finish(self, on_step: Callable[[Fields], object] | None = None) -> Fields:
        """Wait for the reply, or raise the call's fault. Any exception on the way, such as Ctrl-C's, cancels it."""
        native = library()
        fields = POINTER(_Field)()
        try:
            # Each wait frees the reply before it, which another thread might still be reading.
            with self._waiting:
                while True:
                    state = _check(native.hycolor_wait(self.handle, TURN_MILLISECONDS, fields))
                    if state == DONE:
                        return _decode(fields)
                    if state == FAILED:
                        raise error_of(_decode(fields))
                    if state == PROGRESS and on_step is not None:
                        on_step(_decode(fields))
        except BaseException:
            native.hycolor_cancel(self.handle)
            raise

    def _set(self, name: str, value: Any) -> None:
        if isinstance(value, Call):
            kind, data = CALL, struct.pack("q", value.handle)
        elif isinstance(value, int):
            kind, data = INTEGER, struct.pack("q", value)
        elif isinstance(value, float):
            kind, data = NUMBER, struct.pack("d", value)
        elif isinstance(value, str):
            kind, data = TEXT, value.encode(errors="replace")
        elif isinstance(value, list):
            kind, data = TEXTS, _terminated(value).encode(errors="replace")
        elif isinstance(value, bytes):
            kind, data = BYTES, value
        else:
            self._set_array(name, value)
            return
        _check(self._native.hycolor_set(self.handle, name.encode(), kind, data, len(data)))

    def _set_array(self, name: str, values: Any) -> None:
        """Pass a contiguous array of int32 or float64, of Python or NumPy, by its address."""
        kind = {4: INTEGERS, 8: NUMBERS}[values.itemsize]
        address = values.buffer_info()[0] if isinstance(values, array) else values.ctypes.data
        _check(self._native.hycolor_set(self.handle, name.encode(), kind, address, len(values) * values.itemsize))


def _check(state: int) -> int:
    # This module uses the interface as it must be used, which leaves only one reason for a refusal.
    if state == REFUSED:
        raise MemoryError("This needs more memory than is available.")
    return state


def _terminated(texts: list[str]) -> str:
    joined = "\0".join([*texts, ""])
    if joined.count("\0") == len(texts):
        return joined
    return _terminated([text.replace("\0", "\N{SYMBOL FOR NULL}") for text in texts])


_DECODERS: dict[int, Callable[[bytes], object]] = {
    INTEGER: lambda data: struct.unpack("q", data)[0],
    NUMBER: lambda data: struct.unpack("d", data)[0],
    TEXT: bytes.decode,
    INTEGERS: lambda data: array("i", data),
    NUMBERS: lambda data: array("d", data),
    TEXTS: lambda data: data.decode().split("\0")[:-1],
}


def _decode(fields: Any) -> Fields:
    reply: Fields = {}
    for field in fields:
        name = field.name
        if name is None:
            break
        reply[name.decode()] = _DECODERS[field.type](ctypes.string_at(field.data, field.size))
    return reply
