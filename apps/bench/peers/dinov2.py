"""DINOv2-small's class token, as `transformers` gives it. WEIGHTS is a folder with its model.safetensors.

dinov2.py describe WEIGHTS DATA OUT.npy      a row for each image that the input names, at 224 pixels
dinov2.py time WEIGHTS DATA THREADS          a contestant of `pnpm bench`: the first 128, with their reading
dinov2.py onnx WEIGHTS SIDE PRECISION FOLDER a contestant: one view in ONNX Runtime, on one thread
"""

import os

os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import json
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from PIL import Image
from transformers import Dinov2Config, Dinov2Model

SIDE = 224
BATCH = 8
MEANS = np.float32([0.485, 0.456, 0.406])
DEVIATIONS = np.float32([0.229, 0.224, 0.225])


class ClassToken(torch.nn.Module):
    def __init__(self, weights: str) -> None:
        super().__init__()
        config = Dinov2Config(hidden_size=384, num_attention_heads=6, image_size=518)
        self.model = Dinov2Model.from_pretrained(weights, config=config, local_files_only=True)
        self.eval()

    def forward(self, images: torch.Tensor) -> torch.Tensor:
        return self.model(images).last_hidden_state[:, 0]


def load(path: str, names: list[str]) -> list[np.ndarray]:
    """As bytes of red, green and blue, at each image's own size. `names` are of a zip's files or an array's rows."""
    if path.endswith(".zip"):
        archive = zipfile.ZipFile(path)
        return [np.asarray(Image.open(archive.open(name)).convert("RGB")) for name in names]
    stored = np.load(path)
    images = max((stored[key] for key in stored), key=np.size)
    images = images[[int(name) for name in names]]
    images = images.reshape(*images.shape[:3], -1) * (1 if images.max() > 20 else 255)
    return list(np.broadcast_to(images.astype(np.uint8), (*images.shape[:3], 3)))


def view_of(image: np.ndarray) -> np.ndarray:
    """Padded to a square with the median of its edge, so that nothing is cut off or distorted."""
    height, width, _ = image.shape
    side = max(height, width)
    ground = np.median(np.concatenate([image[0], image[-1], image[:, 0], image[:, -1]]), axis=0)
    square = np.full((side, side, 3), ground, np.uint8)
    top, left = (side - height) // 2, (side - width) // 2
    square[top : top + height, left : left + width] = image
    resized = np.asarray(Image.fromarray(square).resize((SIDE, SIDE), Image.BICUBIC), np.float32)
    return ((resized / 255 - MEANS) / DEVIATIONS).transpose(2, 0, 1)


@torch.inference_mode()
def describe(model: ClassToken, images: list[np.ndarray]) -> np.ndarray:
    batches = (np.stack([view_of(image) for image in images[at : at + BATCH]]) for at in range(0, len(images), BATCH))
    return np.concatenate([model(torch.from_numpy(batch)).numpy() for batch in batches])


def one_view_in_onnx(model: ClassToken, side: int, precision: str, folder: Path) -> Callable[[], object]:
    import onnxruntime
    from onnxruntime.quantization import quantize_dynamic

    view = torch.rand(1, 3, side, side, generator=torch.Generator().manual_seed(0))
    floats, chosen = (folder / f"dinov2-{side}-{precision}{part}.onnx" for part in ("-source", ""))
    torch.onnx.export(model, (view,), floats, input_names=["view"], dynamo=False)
    if precision == "int8":
        quantize_dynamic(floats, chosen, op_types_to_quantize=["MatMul"])
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(chosen if precision == "int8" else floats, options)
    return lambda: session.run(None, {"view": view.numpy()})


def serve(work: Callable[[], object]) -> None:
    print("ready", flush=True)
    for _ in sys.stdin:
        start, units = time.perf_counter(), 0
        while time.perf_counter() - start < 0.5:
            work()
            units += 1
        print(json.dumps({"ms": 1000 * (time.perf_counter() - start) / units}), flush=True)


if __name__ == "__main__":
    job, weights, *given = sys.argv[1:]
    model = ClassToken(weights)
    if job == "describe":
        np.save(given[1], describe(model, load(given[0], sys.stdin.read().splitlines())))
    elif job == "time":
        torch.set_num_threads(int(given[1]))
        names = [name for name in zipfile.ZipFile(given[0]).namelist() if not name.endswith("/")][:128]
        serve(lambda: describe(model, load(given[0], names)))
    else:
        serve(one_view_in_onnx(model, int(given[0]), given[1], Path(given[2])))
