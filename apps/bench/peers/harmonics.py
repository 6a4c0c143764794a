"""The usual descriptors of volumes: spherical-harmonic power spectra on shells, and scikit-image's region properties.

harmonics.py DATA OUT.npy    DATA is an .npy of [count, depth, height, width],
                             or a zip of TIFFs whose names come on standard input.
"""

import io
import sys
import zipfile

import numpy as np
import tifffile
from scipy import ndimage, special
from skimage import filters, measure

DEGREES, SHELLS = 13, 10
heights, weights = np.polynomial.legendre.leggauss(24)
polar, azimuth = np.meshgrid(np.arccos(heights), np.arange(48) * np.pi / 24, indexing="ij")
DIRECTIONS = np.stack([np.sin(polar) * np.cos(azimuth), np.sin(polar) * np.sin(azimuth), np.cos(polar)]).reshape(3, -1)


def harmonic(degree, order):
    legendre = special.lpmv(order, degree, np.cos(polar))
    values = (
        legendre
        * np.exp(-1j * order * azimuth)
        / np.sqrt((legendre**2 * weights[:, None]).mean() / (2 if order else 1))
    )
    return (values * weights[:, None]).ravel() / values.size


BASES = [np.stack([harmonic(degree, order) for order in range(degree + 1)], 1) for degree in range(DEGREES)]


def describe(volume):
    smooth = ndimage.gaussian_filter(volume / volume.max(), 0.5)
    mask = smooth > filters.threshold_otsu(smooth.ravel())
    [region] = measure.regionprops(mask.astype(np.uint8), smooth)
    centre = np.array(ndimage.center_of_mass(smooth))
    # The shells fit each object, and its size is among the properties.
    radius = np.linalg.norm(region.coords - centre, axis=1).max() + 0.5
    radii = radius * (np.arange(SHELLS) + 0.5) / SHELLS
    shells = ndimage.map_coordinates(smooth, centre[:, None, None] + radii[:, None] * DIRECTIONS[:, None], order=1)
    powers = [np.linalg.norm(shells @ basis, axis=1) for basis in BASES]
    area = measure.mesh_surface_area(*measure.marching_cubes(np.pad(mask, 1).astype(float), 0.5)[:2])
    axes = np.sqrt(np.linalg.eigvalsh(np.cov(region.coords.T)) + 1 / 12)
    sizes = [region.area, area, max(region.area_convex, region.area), region.area_filled, radius, *axes]
    return np.concatenate([*powers, np.log(sizes), [region.euler_number, region.intensity_mean]])


def volumes(path):
    if path.endswith(".npy"):
        return (volume.squeeze() for volume in np.load(path))
    archive = zipfile.ZipFile(path)
    return (tifffile.imread(io.BytesIO(archive.read(name))) for name in sys.stdin.read().splitlines())


if __name__ == "__main__":
    np.save(sys.argv[2], np.array([describe(volume.astype(float)) for volume in volumes(sys.argv[1])], np.float32))
