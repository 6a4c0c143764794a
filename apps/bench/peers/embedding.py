"""A contestant of `pnpm bench`: the Python package embeds the first COUNT arrays of DATA.

Arguments: RUN DATA COUNT. With none, it prints the path of the package's Node.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[2] / "python" / "src"))
import gsub
from gsub._node import command_for

if len(sys.argv) == 1:
    print(command_for("")[0])
    sys.exit()

run, images, count = gsub.open(sys.argv[1]), np.load(sys.argv[2]), int(sys.argv[3])
run.embed(images[:1])
print("ready", flush=True)
for _ in sys.stdin:
    start, calls = time.perf_counter(), 0
    while time.perf_counter() - start < 0.5:
        run.embed(images[calls * count :][:count])
        calls += 1
    print(json.dumps({"ms": 1000 * (time.perf_counter() - start) / calls}), flush=True)
