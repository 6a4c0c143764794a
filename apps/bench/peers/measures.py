"""scikit-image's regionprops_table on the fields and masks of a folder. Reading them is not timed.

It takes the measures that it has, and is spared gsub's others: the background, the rim and the correlations.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np
from PIL import Image
from skimage.measure import regionprops_table

PROPERTIES = (
    "area",
    "area_convex",
    "solidity",
    "eccentricity",
    "axis_major_length",
    "axis_minor_length",
    "feret_diameter_max",
    "equivalent_diameter_area",
    "euler_number",
    "perimeter_crofton",
    "intensity_mean",
    "intensity_std",
    "intensity_max",
)


def read(folder: Path) -> list[tuple[np.ndarray, np.ndarray]]:
    fields = []
    for mask in sorted((folder / "masks").iterdir()):
        stains = sorted((folder / "images").glob(mask.name.replace("masks", "w*")))
        fields.append((np.array(Image.open(mask)), np.stack([np.array(Image.open(stain)) for stain in stains], -1)))
    return fields


def serve(fields: list[tuple[np.ndarray, np.ndarray]]) -> None:
    print("ready", flush=True)
    for _ in sys.stdin:
        start = time.perf_counter()
        for labels, image in fields:
            regionprops_table(labels, image, PROPERTIES)
        print(json.dumps({"ms": 1000 * (time.perf_counter() - start)}), flush=True)


if __name__ == "__main__":
    serve(read(Path(sys.argv[1])))
