"""Fits the process to its console: the encoding of its output, and Ctrl-C."""

import io
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ..database.connection import interrupt_queries
from ..messages import inform

INTERRUPTED = 130


def prepare_output() -> None:
    """A console shows what it can of a name. A file or a pipe gets all of it, as UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


@contextmanager
def quiet_interrupt() -> Iterator[None]:
    """End in one line after Ctrl-C, whichever error a library has made of it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    is_interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal is_interrupted
        is_interrupted = True
        raise KeyboardInterrupt

    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        with _queries_stopped_by_signal():
            yield
    except BaseException:
        if not is_interrupted:
            raise
        inform("Interrupted. Nothing is left half done.")
        raise SystemExit(INTERRUPTED) from None
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def _queries_stopped_by_signal() -> Iterator[None]:
    """DuckDB may not look for a signal until its query ends, so another thread listens."""
    heard, rung = socket.socketpair()

    def listen() -> None:
        with heard:
            while numbers := heard.recv(16):
                if signal.SIGINT in numbers:
                    interrupt_queries()

    threading.Thread(target=listen, daemon=True).start()
    with rung:
        rung.setblocking(False)
        previous = signal.set_wakeup_fd(rung.fileno())
        try:
            yield
        finally:
            signal.set_wakeup_fd(previous)
