import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import gsub

CLI = Path(__file__).parents[2] / "cli" / "bin" / "gsub.js"


def run_command(*args):
    """The command of this clone, under the Node on the path, which is not the one that the package uses."""
    return subprocess.run([shutil.which("node"), CLI, *map(str, args), "--json"], capture_output=True, text=True)


@pytest.fixture(scope="session")
def command():
    def run(*args, fails=False):
        done = run_command(*args)
        assert (done.returncode != 0) == fails, done.stderr
        return done.stderr if fails else json.loads(done.stdout)

    return run


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="session")
def sprites(command, home):
    """Sixty images of 32 by 32 by 3 bytes, and their shapes' names."""
    command("data", "sprites", "--count", 60, "--size", 32, "--out", home / "sprites.npz")
    stored = np.load(home / "sprites.npz")
    return (255 * stored["images"]).round().astype(np.uint8), stored["classes"][stored["labels"]]


@pytest.fixture(scope="session")
def images(sprites):
    return sprites[0]


@pytest.fixture(scope="session")
def run(sprites, home):
    images, labels = sprites
    some = [label if index % 3 else None for index, label in enumerate(labels)]
    return gsub.explore(images, some, out=home / "run", steps=2, seed=3, clusters=3)
