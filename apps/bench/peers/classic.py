"""The descriptors that users have today: scikit-image's region properties, and Zernike magnitudes to order 9.

classic.py describe DATA OUT.npy   a row for each image of an .npy or .npz file, or of a zip of pictures
classic.py time DATA               a contestant of `pnpm bench`
"""

import os
import sys

for name in ("OMP", "OPENBLAS", "MKL"):
    os.environ[f"{name}_NUM_THREADS"] = "1"

import json
import time
import zipfile
from math import factorial

import numpy as np
from PIL import Image
from scipy import ndimage
from skimage.filters import threshold_otsu
from skimage.measure import label, regionprops

ORDERS = [(n, m) for n in range(10) for m in range(n % 2, n + 1, 2)]
TURNS = [m for _, m in ORDERS]
# Each radial polynomial's coefficient of each power.
RADIAL = np.zeros((len(ORDERS), 10))
for row, (n, m) in enumerate(ORDERS):
    for k in range((n - m) // 2 + 1):
        below = factorial(k) * factorial((n + m) // 2 - k) * factorial((n - m) // 2 - k)
        RADIAL[row, n - 2 * k] = (-1) ** k * (n + 1) * factorial(n - k) / below


def zernike(rows, columns, weights):
    z = (rows - np.average(rows, weights=weights)) + 1j * (columns - np.average(columns, weights=weights))
    radius = np.abs(z)
    powers = np.vander(radius / (radius.max() + 0.5), 10, increasing=True)
    waves = np.vander(z / np.maximum(radius, 1e-9), 10, increasing=True)
    moments = (powers * (weights / weights.sum())[:, None]).T @ waves
    return np.abs((RADIAL * moments[:, TURNS].T).sum(1))


def describe(image, blur):
    edge = np.concatenate([image[0], image[-1], image[:, 0], image[:, -1]])
    image = image - np.median(edge)
    image = ndimage.gaussian_filter(image, blur) if blur else image
    image = image if image.max() >= -image.min() else -image
    # Without noise a low threshold keeps spines and faint bodies, which Otsu's would lose.
    mask = image > (threshold_otsu(image) if blur else 0.03 * image.max())
    if not mask.any():
        return np.zeros(17 + len(ORDERS))
    parts = label(mask)
    largest = parts == np.bincount(parts[mask]).argmax()
    region = regionprops(largest.astype(np.uint8), image)[0]
    area, values = region.area, image[largest]
    major, minor = region.axis_major_length + 1, region.axis_minor_length + 1
    sizes = [area, region.perimeter + 1, major, minor, region.feret_diameter_max, region.area_convex]
    shapes = [region.eccentricity, region.solidity, area / (region.perimeter + 1) ** 2, area / region.area_filled]
    hu = np.log(np.abs(region.moments_hu[:4]) + 1e-9)
    rows, columns = np.nonzero(largest)
    return np.concatenate(
        [np.log(sizes), shapes, hu, [region.euler_number, values.mean(), values.std()], zernike(rows, columns, values)]
    )


def load(path):
    """At each image's own size, in gsub's order."""
    if path.endswith(".zip"):
        archive = zipfile.ZipFile(path)
        names = sys.stdin.read().splitlines()
        return [np.asarray(Image.open(archive.open(name)).convert("L"), np.float32) / 255 for name in names]
    stored = np.load(path)
    images = stored if path.endswith(".npy") else max((stored[key] for key in stored), key=np.size)
    images = images.reshape(*images.shape[:3], -1).mean(3, dtype=np.float32)
    return images / 255 if images.max() > 20 else images


def noise_of(images):
    return np.median([np.median(np.abs(np.diff(image))) for image in images[:100]])


if __name__ == "__main__":
    job, path = sys.argv[1:3]
    images = load(path)
    blur = 1.2 if noise_of(images) > 0.05 else 0
    if job == "describe":
        np.save(sys.argv[3], np.float32([describe(image, blur) for image in images]))
    else:
        print("ready", flush=True)
        for _ in sys.stdin:
            start = time.perf_counter()
            for image in images:
                describe(image, blur)
            print(json.dumps({"ms": 1000 * (time.perf_counter() - start)}), flush=True)
