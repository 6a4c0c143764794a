import gc
import pickle

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from PIL import Image

import gsub


class Tensor:
    """As much of a PyTorch tensor with a gradient as the package uses."""

    def __init__(self, array, device="cpu", is_detached=False):
        self.array, self.shape, self.dtype, self.is_detached = array, array.shape, array.dtype, is_detached
        self.device = type("Device", (), {"type": device, "__str__": lambda _: device})()

    def detach(self):
        return Tensor(self.array, is_detached=True)

    def __array__(self, dtype=None, copy=None):
        assert self.is_detached
        return self.array


def objects_of(items):
    array = np.empty(len(items), object)
    array[:] = list(items)
    return array


FORMS = {
    "Fortran's order": np.asfortranarray,
    "negative strides": lambda images: images[::-1, ::-1].copy()[::-1, ::-1],
    "gaps": lambda images: np.repeat(images, 2, axis=2)[:, :, ::2],
    "channels first": lambda images: images.transpose(0, 3, 1, 2),
    "a list": list,
    "a generator": iter,
    "an array of objects": objects_of,
    "a Series": lambda images: pd.Series(objects_of(images), index=[9, 3, 7, 1, 5]),
    "a dict": lambda images: dict(zip("edcba", images, strict=True)),
    "Pillow's images": lambda images: [Image.fromarray(image) for image in images],
    "a tensor": lambda images: Tensor(images.transpose(0, 3, 1, 2)),
    "a list of tensors": lambda images: [Tensor(image.transpose(2, 0, 1)) for image in images],
}


@pytest.mark.parametrize("form", FORMS)
def test_the_form_of_the_images_does_not_matter(run, images, form):
    assert_array_equal(run.embed(FORMS[form](images[:5])), run.embedding[:5])


@pytest.mark.parametrize("dtype", ["?", "i1", ">u2", "<i2", "u4", ">i8", "u8", "f2", ">f4", "f8", "longdouble"])
def test_every_type_is_read_as_its_file_would_be(run, images, dtype, tmp_path):
    array = (images[:5] // 2).astype(dtype)
    np.save(tmp_path / "a.npy", array)
    assert_array_equal(run.embed(array[:, ::-1].copy()[:, ::-1]), run.embed(tmp_path / "a.npy"))


def test_a_list_keeps_its_order_whatever_its_sizes_and_paths(run, images, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    parts = [images[0], images[1, 2:, :20], np.pad(images[2], [(9, 9), (0, 3), (0, 0)])]
    paths = ["z.png", "a.png", "m.png"]
    for path, part in zip(paths, parts, strict=True):
        Image.fromarray(part).save(path)
    for given in [parts, np.array(paths)]:
        assert_array_equal(run.embed(given), np.concatenate([run.embed(item) for item in given]))
    assert list(run.pose(paths)["name"]) == paths


def test_masked_pixels_are_missing(run, images, caplog):
    masked = np.ma.masked_equal(images[:5], images[:5].max())
    assert_array_equal(run.embed(masked), run.embed(np.where(masked.mask, np.nan, images[:5])))
    assert "NaN" in caplog.text


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (lambda images: [], "the list is empty"),
        (lambda images: images[:0], "holds no images"),
        (lambda images: images * 1j, "expected real numbers, but got complex128"),
        (lambda images: [images[0], None], r"images\[1\]: expected real numbers, but got NoneType"),
        (lambda images: [images[0], images[:9, :, :, 0]], r"images\[1\]: it has several images"),
        (lambda images: [images[0], "absent.png"], "absent.png: there is no such file"),
        (lambda images: images[:, :, :, 0].reshape(60, -1), "may be flattened 32.32 images.*`layout='hw'`"),
        (lambda images: Tensor(images, "cuda"), "the tensor is on cuda"),
        (lambda images: pd.DataFrame(images[0, :, :, 0]), "32 columns is not images"),
        (lambda images: None, "got NoneType"),
    ],
)
def test_what_is_not_images_is_refused_and_no_row_is_dropped(run, images, given, message):
    with pytest.raises(gsub.DataError, match=message):
        run.embed(given(images))


@pytest.mark.parametrize(
    ("flags", "error", "message"),
    [
        ({"findObjects": True}, TypeError, "Did you mean 'find_objects'"),
        ({"steps": -1}, gsub.UsageError, "`steps` cannot be -1. Expected a whole number from 0"),
        ({"steps": float("nan")}, gsub.UsageError, "Expected a whole number"),
        ({"centred": "no"}, gsub.UsageError, "Expected True or False"),
        ({"features": "clip"}, gsub.UsageError, "Allowed choices are default, dinov2, shape"),
        ({"min_area": 9}, gsub.UsageError, "`min_area` needs `find_objects` or `masks`"),
        ({"update": True}, gsub.UsageError, "`out`, which is missing"),
        ({"labels": ["a", "b"]}, gsub.DataError, "2 labels for 60 images"),
        ({"labels": np.eye(60)}, gsub.DataError, "one label for each image"),
        ({"names": ["a"] * 60}, gsub.DataError, "several are called a"),
        ({"masks": np.zeros((61, 32, 32))}, gsub.DataError, "there are 61 for 60 images"),
        ({"table": pd.DataFrame({"dose": [1, 2]})}, gsub.DataError, "2 rows for 60 images"),
    ],
)
def test_a_wrong_option_is_named(images, flags, error, message):
    with pytest.raises(error, match=message):
        gsub.explore(images, **flags)


def test_a_temporary_run_is_updated_pickled_and_removed(images):
    # A shuffled index, as train_test_split leaves it. Rows go by their places.
    table = pd.DataFrame({"mouse": list("ab") * 15, "age": range(30)}, index=np.arange(30)[::-1])
    labels = pd.Series([7, 10, None] * 10, index=table.index)
    run = gsub.explore(images[:30], labels, table=table, steps=np.int64(0), size=(16, 16), ignore=["size"])
    assert list(run.objects["age"]) == list(range(30))
    assert run.objects["label"][:3].tolist() == [7, 10, pd.NA]
    assert set(run.predict(images[30:])["predicted"]) <= {7, 10}

    with pytest.raises(gsub.DataError, match=r"table: it was in the memory .* Pass it again"):
        gsub.explore(images[:30], labels, out=run, update=True)
    renamed = {number: "<b>" if number < 9 else "x,y" for number in range(30)}
    gsub.explore(images[:30], renamed, out=run, table=table, update=True)
    assert run.objects["label"][8:10].tolist() == ["<b>", "x,y"]
    assert set(run.predict(images[30:])["predicted"]) <= {"<b>", "x,y"}

    folder, pickled, embedding = run.folder, pickle.dumps(run), run.embedding
    del run
    gc.collect()
    assert not folder.exists()
    assert_array_equal(pickle.loads(pickled).embed(images[:30]), embedding)
