import anndata
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from PIL import Image

import gsub


def test_explore_gives_the_bits_of_the_command(command, run, sprites, tmp_path):
    images, labels = sprites
    np.save(tmp_path / "images.npy", images)
    pd.DataFrame({"name": range(60), "label": labels}).query("name % 3 != 0").to_csv(tmp_path / "y.csv", index=False)
    flags = ["--labels", tmp_path / "y.csv", "--steps", 2, "--seed", 3, "--clusters", 3]
    command("explore", tmp_path / "images.npy", "--out", tmp_path / "run", *flags)

    assert (run.folder / "objects.csv").read_text() == (tmp_path / "run/objects.csv").read_text()
    assert_array_equal(run.embedding, np.load(tmp_path / "run/objects.npz")["embedding"])
    command("export", tmp_path / "run", "--out", tmp_path / "run.parquet")
    theirs = pd.read_parquet(tmp_path / "run.parquet").filter(regex=r"^(?![ez]\d+$)")
    pd.testing.assert_frame_equal(run.objects, theirs, check_exact=True)


def test_new_images_give_the_bits_of_the_command(command, run, images, tmp_path):
    new = images[:9, 1:, 2:]
    np.save(tmp_path / "new.npy", new)
    for verb, out in [("encode", "e.npz"), ("align", "a.npy"), ("predict", "p.csv")]:
        command(verb, run.folder, tmp_path / "new.npy", "--out", tmp_path / out)
    encoded, poses = np.load(tmp_path / "e.npz"), run.pose(new)

    assert_array_equal(gsub.open(run.folder).embed(new), encoded["embedding"])
    assert_array_equal(poses[["row", "column", "rotate", "flip"]], encoded["pose"])
    assert_array_equal(poses["confidence"], encoded["confidence"])
    assert_array_equal(run.align(new), np.load(tmp_path / "a.npy"))
    theirs = pd.read_csv(tmp_path / "p.csv", dtype={"name": str, "probability": np.float32})
    pd.testing.assert_frame_equal(run.predict(new), theirs, check_exact=True)


def test_a_moved_copy_is_aligned_to_the_same_bits(run, images):
    moved = np.roll(np.rot90(images[:8], axes=(1, 2))[:, ::-1], (3, -5), axis=(1, 2))
    assert not np.array_equal(moved, images[:8])
    assert_array_equal(run.align(moved), run.align(images[:8]))
    assert_array_equal(run.embed(moved), run.embedding[:8])


def test_anndata_has_the_embedding_and_the_table(run):
    found = run.to_anndata()
    assert isinstance(found, anndata.AnnData)
    assert_array_equal(found.X, run.embedding)
    assert list(found.var_names) == run.axes
    assert list(found.obs_names) == list(run.objects["name"])
    assert_array_equal(found.obsm["X_umap"], run.objects[["map_x", "map_y"]])


def test_an_error_has_the_message_of_the_command(command, run, tmp_path):
    (tmp_path / "cut.png").write_bytes(b"\x89PNG\r\n\x1a\n")
    printed = command("align", run.folder, tmp_path / "cut.png", "--out", tmp_path / "a.npy", fails=True)
    with pytest.raises(gsub.DataError) as caught:
        run.align(tmp_path / "cut.png")
    assert printed.splitlines()[-1] == f"gsub: {caught.value}"


def discs(seed):
    """A field of nine discs, and their labels."""
    random = np.random.default_rng(seed)
    rows, columns = np.mgrid[:72, :72]
    mask = np.zeros((72, 72), np.uint16)
    for label, (row, column) in enumerate(np.ndindex(3, 3), 1):
        radius = random.uniform(4, 6) + 3 * (seed % 2)
        mask[np.hypot(rows - 12 - 24 * row, columns - 12 - 24 * column) < radius] = label
    return (2000 * (mask > 0) + random.integers(100, 200, mask.shape)).astype(np.uint16), mask


def test_fields_masks_and_a_plate_map_in_memory_are_compared_as_files_are(command, tmp_path):
    wells = [f"{row}{column:02}" for row in "BC" for column in range(2, 6)]
    fields, masks = zip(*map(discs, range(8)), strict=True)
    # In another order than the fields, so that a join by place would be wrong.
    plate_map = pd.DataFrame({"well": wells, "treated": [False, True] * 4, "dose": [0, 2.5] * 4})[::-1]
    for folder, arrays in [("fields", fields), ("masks", masks)]:
        (tmp_path / folder).mkdir()
        for well, array in zip(wells, arrays, strict=True):
            Image.fromarray(array).save(tmp_path / folder / f"{well}.png")
    plate_map.to_csv(tmp_path / "map.csv", index=False)
    given = ["--masks", tmp_path / "masks", "--table", tmp_path / "map.csv", "--steps", 0, "--pixel-size", "500nm"]
    command("explore", tmp_path / "fields", "--out", tmp_path / "run", *given)
    question = ["--by", "treated", "--control", "False", "--replicate", "well"]
    command("compare", tmp_path / "run", *question, "--out", tmp_path / "answer")

    run = gsub.explore(fields, masks=np.stack(masks), names=wells, table=plate_map, steps=0, pixel_size=0.5)
    found = run.compare("treated", control=False, replicate="well")

    assert list(run.objects["name"][8:10]) == ["B02:9", "B03:1"]
    assert list(run.objects["dose"][8:10]) == [0, 2.5]
    assert_array_equal(run.embedding, gsub.open(tmp_path / "run").embedding)
    for name in ["groups", "features"]:
        theirs = pd.read_csv(tmp_path / f"answer/{name}.csv", dtype={"group": str})
        pd.testing.assert_frame_equal(getattr(found, name), theirs, rtol=1e-5)
    assert found.groups["p"].item() == pytest.approx(2 / 70)
    assert list(found.profiles["well"]) == wells
    assert "<script" not in found._repr_html_()
