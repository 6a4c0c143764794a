"""Trains and runs a network of networks.py on the arrays that gsub sends, so that both see the same batches.

The argument is its settings, as JSON. A message is a line of JSON with `shapes`, and then those arrays as float32.
One with a `rate` is a step of Adam. One without is answered with the network's outputs, as a line of JSON.
"""

import base64
import json
import math
import sys

import torch
from layers import FAMILIES
from networks import NETWORKS

settings = json.loads(sys.argv[1])
torch.manual_seed(settings["seed"])
torch.set_num_threads(1)
family = FAMILIES[settings["family"]](settings["orientations"], settings["mirror"])
model = NETWORKS[settings["network"]](family, settings["channels"], settings.get("classes", 0))
optimiser = torch.optim.Adam(model.parameters(), fused=True)
torch.set_flush_denormal(True)


def read(shape: list[int]) -> torch.Tensor:
    return torch.frombuffer(bytearray(sys.stdin.buffer.read(4 * math.prod(shape))), dtype=torch.float32).view(shape)


for line in sys.stdin.buffer:
    message = json.loads(line)
    arrays = [read(shape) for shape in message["shapes"]]
    if model.training != ("rate" in message):
        model.train("rate" in message)
    if model.training:
        optimiser.param_groups[0]["lr"] = message["rate"]
        optimiser.zero_grad()
        model.loss(*arrays).backward()
        if "clipNorm" in settings:
            torch.nn.utils.clip_grad_norm_(model.parameters(), settings["clipNorm"])
        optimiser.step()
    else:
        with torch.no_grad():
            print(json.dumps(base64.b64encode(model(*arrays).contiguous().numpy().tobytes()).decode()), flush=True)
