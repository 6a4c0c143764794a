"""Goes through each part of a wheel that is loaded only on demand, and prints a digest of the results."""

import hashlib
import json
import shutil
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

import gsub

assert shutil.which("node") is None

folder = Path(tempfile.mkdtemp(dir="."))
random = np.random.default_rng(0)
for number in range(24):
    image = np.zeros((32, 32, 3), np.uint8)
    image[8 : random.integers(12, 28), 10 : random.integers(14, 26)] = random.integers(90, 255, 3)
    Image.fromarray(image).save(folder / f"{number}.{['jpg', 'png', 'tif', 'webp', 'bmp'][number % 5]}")

run = gsub.explore(folder, steps=3, threads=2)
assert len(run.objects) == 24
for ending in ["parquet", "zip"]:
    run.export(f"run.{ending}")
found = run.to_anndata()
try:
    run.embed(folder, kernels="native")
    native = True
except gsub.Error:
    native = False
digest = hashlib.sha256(found.X.tobytes() + found.obsm["X_invariant"].tobytes()).hexdigest()
print(json.dumps({"native": native, "digest": digest}))
