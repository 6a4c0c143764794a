"""The `gsub` command."""

import os
import signal
import subprocess
import sys

from ._node import command_for


def main() -> None:
    command = [*command_for("bin/gsub.js"), *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(command[0], command)
    # Windows cannot replace a process. The command itself answers Ctrl-C.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
