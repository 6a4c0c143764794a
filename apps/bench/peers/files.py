"""Reads files with the usual tools. Usage: files.py write|read|prepare png|tiff|mrc COUNT FOLDER

"read" gives the stored arrays. "prepare" also measures each image's percentiles, as loadImages does,
where the format has no range.
"""

import json
import os
import resource
import sys
import time

import mrcfile
import numpy as np
import tifffile
from PIL import Image

job, kind, count, folder = sys.argv[1], sys.argv[2], int(sys.argv[3]), sys.argv[4]
path = os.path.join(folder, f"{count}.{dict(png='pngs', tiff='tif', mrc='mrcs')[kind]}")


def write():
    random = np.random.default_rng(0)
    side = 64 if kind == "mrc" else 32
    rows, columns = np.indices((side, side)) - side / 2
    images = (
        np.exp(-(rows**2 + columns**2) / random.uniform(20, 90)) + random.uniform(0, 0.1, (side, side))
        for _ in range(count)
    )
    if kind == "png":
        os.makedirs(path)
        for i, image in enumerate(images):
            Image.fromarray((200 * image).astype("u1")).save(f"{path}/{i}.png")
    elif kind == "tiff":
        # A directory for each page, as a camera writes them.
        with tifffile.TiffWriter(path) as writer:
            for image in images:
                writer.write((3000 * image).astype("u2"), metadata=None, contiguous=False)
    else:
        with mrcfile.new_mmap(path, (count, side, side), mrc_mode=2) as file:
            for i, image in enumerate(images):
                file.data[i] = 9 * image - 2


def read():
    if kind == "png":
        return np.stack([np.asarray(Image.open(f"{path}/{name}")) for name in sorted(os.listdir(path))])
    return tifffile.imread(path) if kind == "tiff" else mrcfile.read(path)


def prepare():
    images = read()
    if kind != "png":
        np.partition(images.reshape(count, -1), [3, -4], axis=1)


if job == "write":
    if not os.path.exists(path):
        write()
    sys.exit(print(path))
print("ready", flush=True)
for _ in sys.stdin:
    start, calls = time.perf_counter(), 0
    while time.perf_counter() - start < 0.5:
        read() if job == "read" else prepare()
        calls += 1
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps({"ms": 1000 * (time.perf_counter() - start) / calls, "megabytes": megabytes}), flush=True)
