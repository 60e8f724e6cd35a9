"""The `hycolor` command. All of it is in the native library, to which this hands the process."""

import ctypes
import os
import signal
import sys

from hycolor._native import library

BAD_INPUT = 2


def main() -> None:
    """Run the command with this process's arguments, and exit with its code."""
    try:
        native = library()
    except RuntimeError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    arguments = (ctypes.c_char_p * len(sys.argv))(*map(os.fsencode, sys.argv))

    # Python has nothing to clean up, and a thread that the command left behind must not delay the exit.
    os._exit(native.hycolor_main(len(arguments), arguments))


if __name__ == "__main__":
    main()
