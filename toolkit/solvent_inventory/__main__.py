"""Starts the `solvent` command."""

import gc
import signal


def run() -> None:
    # While modules load there is nothing to tidy, so Ctrl-C can end the process at once.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.disable()
    from .cli import main

    # What is imported lives to the end, so the collector need never look at it.
    gc.freeze()
    gc.enable()
    main()


if __name__ == "__main__":
    run()
