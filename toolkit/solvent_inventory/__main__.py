"""Starts the `solvent` command."""

import signal


def run() -> None:
    # While modules load there is nothing to tidy, so Ctrl-C can end the process at once.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    from .cli import main

    main()


if __name__ == "__main__":
    run()
