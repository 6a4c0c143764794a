"""Written by scripts/write-flags.js from the command's flags. Do not edit it."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict

from ._images import Images, Path
from ._inputs import Labels, Table


class ExploreFlags(TypedDict, total=False):
    """Flags of `gsub explore`."""

    group: Literal["p1", "p2", "pm", "cm", "pmm", "cmm", "p4", "p4m", "p3", "p3m1", "p31m", "p6", "p6m", "line", "lineMirror", "volume", "cube", "cubeMirror", "e2", "se2", "e3", "se3"] | None
    "the movements to ignore (default: e2, which is all translations, rotations and reflections; se2 tells mirror images apart; for volumes, e3 and se3)"
    clusters: int | Literal["auto"] | None
    "how many clusters to make (default: auto, which chooses their number)"
    table: Table | None
    "a plate map, or a table with more about each file or object: CSV, TSV or .xlsx"
    inner_masks: Images | None
    "masks of a second compartment, such as nuclei, to measure that part and the rest"
    batch: str | None
    "take the effect of this column, such as plate, out of the embedding; or none"
    control: str | Mapping[str, object] | None
    "the objects that should be alike in every batch, as in treatment=DMSO"
    centred: bool | None
    "objects lie near the middle, perhaps among neighbours"
    features: Literal["default", "dinov2", "shape"] | None
    "dinov2 adds a pretrained network's features, and downloads its 88 MB once; shape sees the masks alone"
    channels: str | int | Sequence[str | int] | None
    "the channels that count in the embedding, by name or from 0, as in DAPI,GFP; or all"
    weights: Path | None
    "a folder with DINOv2's model.safetensors (default: the cache)"
    precision: Literal["int8", "float32"] | None
    "the arithmetic of DINOv2's linear layers (default: int8)"
    ignore: str | int | Sequence[str | int] | None
    "leave size, brightness or both out of the embedding, as in size,brightness"
    size: int | Sequence[int] | None
    "fit the images to this size, as in 64 or 48x64"
    keep_size: bool | None
    "one scale for all images, so that a small object stays small"
    intensity: Literal["auto", "fitted", "each", "asinh"] | None
    "percentiles of the set where it needs them (default), always, of each image, or asinh"
    steps: int | None
    "the autoencoder's training steps, or 0 for none, which is much quicker (default: 2000)"
    like: Path | None
    "apply this run's embedding, clusters, map and guesses to a new batch"
    update: bool | None
    "change the run in --out, and redo only what the other flags or changed files touch"
    checkpoint_every: int | None
    "steps between checkpoints (default: 100)"
    threads: int | None
    "threads that share each batch (default: one for each core, up to 8)"
    resume: bool | None
    "continue the run in --out, or start it if there is none"
    overwrite: bool | None
    "replace the run in --out"
    queue: str | None
    "the Redis server that hands out work, as in redis://host:6379"
    parts: int | None
    "how many parts to hand to the workers of --queue (default: 16)"
    backend: Literal["wasm", "cpu", "tensorflow"] | None
    "the TensorFlow.js backend (default: wasm)"
    kernels: Literal["wasm", "native"] | None
    "the wasm backend's kernels, which give the same bits (default: native where they are built)"
    count: int | None
    "read only the first n images, or generate n"
    seed: int | None
    "seeds everything random (default: 0)"
    split: Literal["train", "val", "test"] | None
    "the part to read, where the data has parts"
    recipe: Literal["colored-dsprites", "colored-fashion-mnist", "multi-dsprites", "one-colour-dsprites", "clevr", "clevr6"] | None
    "one of the paper's preparations"
    key: str | None
    "the array, FITS extension, OME series or TFRecord feature that holds the images"
    layout: str | None
    "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"
    volumes: bool | None
    "stacks are 3D volumes, and not sets of images"
    spacing: Sequence[float] | None
    "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)"
    range: Sequence[float] | Literal["auto"] | None
    "the stored values for black and white, or \"auto\""
    label_column: str | None
    "its column of labels, where it has several"
    include: str | int | Sequence[str | int] | None
    "read only the files that match, as in \"*_DAPI.tif,plate1/*\""
    exclude: str | int | Sequence[str | int] | None
    "leave out the files that match"
    channel_suffixes: str | int | Sequence[str | int] | None
    "join files whose names differ by these as channels, as in _w1,_w2"
    name_pattern: str | None
    "the parts of the file names, as in \"{plate}_{well}_s{site}_{channel}.tif\", or none (default: the instrument's)"
    pixel_size: float | str | None
    "a pixel's width, as in 0.579um (default: the file's)"
    crop: Mapping[str, int] | None
    "pixels to cut off every image, as in bottom=31"
    keep_marks: bool | None
    "keep a scale bar or another mark that the images share"
    select_channels: str | int | Sequence[str | int] | None
    "the channels to keep, counted from 0, as in 0,2"
    mask_kind: Literal["instances", "classes", "binary"] | None
    "what the masks' values are (default: seen from them)"
    mask_channel: int | None
    "the masks' compartment, counted from 0 (default: the largest)"
    mask_background: str | float | None
    "the masks' background (default: 0, or what fills their edges)"
    find_objects: bool | None
    "find objects in fields that have no masks"
    segmenter: Path | None
    "find them with a trained segmenter, or with the one called nuclei"
    keep_edges: bool | None
    "keep objects that a field's edge cuts"
    min_area: float | None
    "leave out smaller objects"
    one_object: bool | None
    "each image has one object: all of its mask, or the largest that is found"
    find_in: int | None
    "the channel to find them in, counted from 0 (default: all)"
    diameter: float | None
    "a typical object's width (default: measured)"
    polarity: Literal["bright", "dark"] | None
    "how they differ from the background (default: measured)"


class EmbedderFlags(TypedDict, total=False):
    """Flags of `gsub explore`."""

    group: Literal["p1", "p2", "pm", "cm", "pmm", "cmm", "p4", "p4m", "p3", "p3m1", "p31m", "p6", "p6m", "line", "lineMirror", "volume", "cube", "cubeMirror", "e2", "se2", "e3", "se3"] | None
    "the movements to ignore (default: e2, which is all translations, rotations and reflections; se2 tells mirror images apart; for volumes, e3 and se3)"
    clusters: int | Literal["auto"] | None
    "how many clusters to make (default: auto, which chooses their number)"
    centred: bool | None
    "objects lie near the middle, perhaps among neighbours"
    features: Literal["default", "dinov2", "shape"] | None
    "dinov2 adds a pretrained network's features, and downloads its 88 MB once; shape sees the masks alone"
    channels: str | int | Sequence[str | int] | None
    "the channels that count in the embedding, by name or from 0, as in DAPI,GFP; or all"
    weights: Path | None
    "a folder with DINOv2's model.safetensors (default: the cache)"
    precision: Literal["int8", "float32"] | None
    "the arithmetic of DINOv2's linear layers (default: int8)"
    ignore: str | int | Sequence[str | int] | None
    "leave size, brightness or both out of the embedding, as in size,brightness"
    size: int | Sequence[int] | None
    "fit the images to this size, as in 64 or 48x64"
    keep_size: bool | None
    "one scale for all images, so that a small object stays small"
    intensity: Literal["auto", "fitted", "each", "asinh"] | None
    "percentiles of the set where it needs them (default), always, of each image, or asinh"
    steps: int | None
    "the autoencoder's training steps, or 0 for none, which is much quicker (default: 2000)"
    threads: int | None
    "threads that share each batch (default: one for each core, up to 8)"
    count: int | None
    "read only the first n images, or generate n"
    seed: int | None
    "seeds everything random (default: 0)"
    split: Literal["train", "val", "test"] | None
    "the part to read, where the data has parts"
    recipe: Literal["colored-dsprites", "colored-fashion-mnist", "multi-dsprites", "one-colour-dsprites", "clevr", "clevr6"] | None
    "one of the paper's preparations"
    key: str | None
    "the array, FITS extension, OME series or TFRecord feature that holds the images"
    layout: str | None
    "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"
    volumes: bool | None
    "stacks are 3D volumes, and not sets of images"
    spacing: Sequence[float] | None
    "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)"
    range: Sequence[float] | Literal["auto"] | None
    "the stored values for black and white, or \"auto\""
    include: str | int | Sequence[str | int] | None
    "read only the files that match, as in \"*_DAPI.tif,plate1/*\""
    exclude: str | int | Sequence[str | int] | None
    "leave out the files that match"
    channel_suffixes: str | int | Sequence[str | int] | None
    "join files whose names differ by these as channels, as in _w1,_w2"
    name_pattern: str | None
    "the parts of the file names, as in \"{plate}_{well}_s{site}_{channel}.tif\", or none (default: the instrument's)"
    pixel_size: float | str | None
    "a pixel's width, as in 0.579um (default: the file's)"
    crop: Mapping[str, int] | None
    "pixels to cut off every image, as in bottom=31"
    keep_marks: bool | None
    "keep a scale bar or another mark that the images share"
    select_channels: str | int | Sequence[str | int] | None
    "the channels to keep, counted from 0, as in 0,2"


class EncodeFlags(TypedDict, total=False):
    """Flags of `gsub encode`."""

    threads: int | None
    "threads that share each batch (default: one for each core, up to 8)"
    backend: Literal["wasm", "cpu", "tensorflow"] | None
    "the TensorFlow.js backend (default: wasm)"
    kernels: Literal["wasm", "native"] | None
    "the wasm backend's kernels, which give the same bits (default: native where they are built)"
    weights: Path | None
    "a folder with DINOv2's model.safetensors (default: the cache)"
    count: int | None
    "read only the first n images, or generate n"
    seed: int | None
    "seeds everything random (default: 0)"
    split: Literal["train", "val", "test"] | None
    "the part to read, where the data has parts"
    recipe: Literal["colored-dsprites", "colored-fashion-mnist", "multi-dsprites", "one-colour-dsprites", "clevr", "clevr6"] | None
    "one of the paper's preparations"
    key: str | None
    "the array, FITS extension, OME series or TFRecord feature that holds the images"
    layout: str | None
    "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"
    volumes: bool | None
    "stacks are 3D volumes, and not sets of images"
    spacing: Sequence[float] | None
    "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)"
    range: Sequence[float] | Literal["auto"] | None
    "the stored values for black and white, or \"auto\""
    labels: Labels | None
    "a table of labels by file name or well: CSV, TSV or .xlsx"
    label_column: str | None
    "its column of labels, where it has several"
    include: str | int | Sequence[str | int] | None
    "read only the files that match, as in \"*_DAPI.tif,plate1/*\""
    exclude: str | int | Sequence[str | int] | None
    "leave out the files that match"
    channel_suffixes: str | int | Sequence[str | int] | None
    "join files whose names differ by these as channels, as in _w1,_w2"
    name_pattern: str | None
    "the parts of the file names, as in \"{plate}_{well}_s{site}_{channel}.tif\", or none (default: the instrument's)"
    pixel_size: float | str | None
    "a pixel's width, as in 0.579um (default: the file's)"
    crop: Mapping[str, int] | None
    "pixels to cut off every image, as in bottom=31"
    keep_marks: bool | None
    "keep a scale bar or another mark that the images share"
    select_channels: str | int | Sequence[str | int] | None
    "the channels to keep, counted from 0, as in 0,2"
    masks: Images | None
    "masks, ImageJ ROIs, GeoJSON or COCO for the fields: a file, a folder or a pattern"
    mask_kind: Literal["instances", "classes", "binary"] | None
    "what the masks' values are (default: seen from them)"
    mask_channel: int | None
    "the masks' compartment, counted from 0 (default: the largest)"
    mask_background: str | float | None
    "the masks' background (default: 0, or what fills their edges)"
    find_objects: bool | None
    "find objects in fields that have no masks"
    segmenter: Path | None
    "find them with a trained segmenter, or with the one called nuclei"
    keep_edges: bool | None
    "keep objects that a field's edge cuts"
    min_area: float | None
    "leave out smaller objects"
    one_object: bool | None
    "each image has one object: all of its mask, or the largest that is found"
    find_in: int | None
    "the channel to find them in, counted from 0 (default: all)"
    diameter: float | None
    "a typical object's width (default: measured)"
    polarity: Literal["bright", "dark"] | None
    "how they differ from the background (default: measured)"


class ApplyFlags(TypedDict, total=False):
    """Flags of `gsub align`."""

    backend: Literal["wasm", "cpu", "tensorflow"] | None
    "the TensorFlow.js backend (default: wasm)"
    kernels: Literal["wasm", "native"] | None
    "the wasm backend's kernels, which give the same bits (default: native where they are built)"
    count: int | None
    "read only the first n images, or generate n"
    seed: int | None
    "seeds everything random (default: 0)"
    split: Literal["train", "val", "test"] | None
    "the part to read, where the data has parts"
    recipe: Literal["colored-dsprites", "colored-fashion-mnist", "multi-dsprites", "one-colour-dsprites", "clevr", "clevr6"] | None
    "one of the paper's preparations"
    key: str | None
    "the array, FITS extension, OME series or TFRecord feature that holds the images"
    layout: str | None
    "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"
    volumes: bool | None
    "stacks are 3D volumes, and not sets of images"
    spacing: Sequence[float] | None
    "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)"
    range: Sequence[float] | Literal["auto"] | None
    "the stored values for black and white, or \"auto\""
    labels: Labels | None
    "a table of labels by file name or well: CSV, TSV or .xlsx"
    label_column: str | None
    "its column of labels, where it has several"
    include: str | int | Sequence[str | int] | None
    "read only the files that match, as in \"*_DAPI.tif,plate1/*\""
    exclude: str | int | Sequence[str | int] | None
    "leave out the files that match"
    channel_suffixes: str | int | Sequence[str | int] | None
    "join files whose names differ by these as channels, as in _w1,_w2"
    name_pattern: str | None
    "the parts of the file names, as in \"{plate}_{well}_s{site}_{channel}.tif\", or none (default: the instrument's)"
    pixel_size: float | str | None
    "a pixel's width, as in 0.579um (default: the file's)"
    crop: Mapping[str, int] | None
    "pixels to cut off every image, as in bottom=31"
    keep_marks: bool | None
    "keep a scale bar or another mark that the images share"
    select_channels: str | int | Sequence[str | int] | None
    "the channels to keep, counted from 0, as in 0,2"
    masks: Images | None
    "masks, ImageJ ROIs, GeoJSON or COCO for the fields: a file, a folder or a pattern"
    mask_kind: Literal["instances", "classes", "binary"] | None
    "what the masks' values are (default: seen from them)"
    mask_channel: int | None
    "the masks' compartment, counted from 0 (default: the largest)"
    mask_background: str | float | None
    "the masks' background (default: 0, or what fills their edges)"
    find_objects: bool | None
    "find objects in fields that have no masks"
    segmenter: Path | None
    "find them with a trained segmenter, or with the one called nuclei"
    keep_edges: bool | None
    "keep objects that a field's edge cuts"
    min_area: float | None
    "leave out smaller objects"
    one_object: bool | None
    "each image has one object: all of its mask, or the largest that is found"
    find_in: int | None
    "the channel to find them in, counted from 0 (default: all)"
    diameter: float | None
    "a typical object's width (default: measured)"
    polarity: Literal["bright", "dark"] | None
    "how they differ from the background (default: measured)"


class CompareFlags(TypedDict, total=False):
    """Flags of `gsub compare`."""

    control: str | float | None
    "the group to compare the others with, such as DMSO"
    replicate: str | None
    "the independent unit, such as well or mouse (default: describe, and do not test)"
    batch: str | None
    "compare only within each of these, or none (default: plate, where there are several)"
    dose: str | None
    "a column of numbers, for a dose-response curve"
    positive: str | float | None
    "a group that is known to differ, for the assay's Z′"
    table: Table | None
    "a plate map, or a table with more about each file or object: CSV, TSV or .xlsx"
    seed: int | None
    "seeds the permutations (default: 0)"
