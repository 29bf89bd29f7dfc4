"""Do what a shell does for ``geng N | python -m MODULE ARGUMENTS``."""

import os
import runpy
import shutil
import subprocess
import sys

if __name__ == "__main__":
    _, n, *sys.argv = sys.argv
    command = [shutil.which("nauty-geng") or "geng", "-q", n]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as geng:
        assert geng.stdout
        os.dup2(geng.stdout.fileno(), 0)
        runpy.run_module(sys.argv[0], run_name="__main__")
