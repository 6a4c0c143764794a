"""A training step of gsub's default network in PyTorch. It is given aligned images, and so finds no pose.

Arguments: threads, and "volumes" for 32×32×32×1 in place of 64×64×3.
"""

import itertools
import sys

import torch
import torch.nn.functional as F
from rounds import serve_built
from torch import nn

VOLUMES = "volumes" in sys.argv
GRID, BATCH, WIDTHS = ([32] * 3, 8, [1, 8, 16, 32]) if VOLUMES else ([64] * 2, 16, [3, 8, 16, 16, 32])
Down, Up = (nn.Conv3d, nn.ConvTranspose3d) if VOLUMES else (nn.Conv2d, nn.ConvTranspose2d)
AXES, LATENTS = len(GRID), 32


class Network(nn.Module):
    """Its borders are zeros, which are cheaper in PyTorch than gsub's periodic ones."""

    def __init__(self):
        super().__init__()
        pairs = list(itertools.pairwise(WIDTHS))
        self.down = nn.ModuleList(Down(a, b, 3, 2, 1) for a, b in pairs)
        self.encode = nn.Sequential(nn.Flatten(), nn.Linear(4**AXES * 32, 64), nn.ReLU(), nn.Linear(64, LATENTS))
        self.decode = nn.Sequential(nn.Linear(LATENTS, 64), nn.ReLU(), nn.Linear(64, 4**AXES * 32), nn.ReLU())
        self.up = nn.ModuleList(Up(b, a, 3, 2, 1, 1) for a, b in reversed(pairs[1:]))
        self.last = Up(8, 1, 4, 2, 1) if VOLUMES else Up(8, 3, 5, 2, 2, 1)
        self.paint = nn.Linear(LATENTS, 2 * WIDTHS[0])

    def forward(self, x):
        for layer in self.down:
            x = F.relu(layer(x))
        code = self.encode(x)
        x = self.decode(code).view(-1, *[4] * AXES, 32).movedim(-1, 1)
        for layer in self.up:
            x = F.relu(layer(x))
        x = self.last(x)
        ink, ground = self.paint(code).view(BATCH, -1, *[1] * AXES).chunk(2, 1)
        return torch.lerp(x.clamp(0, 1), x, 0.02) * (ink + 1) + ground


def build(layout):
    model = Network().to(memory_format=layout)
    images = torch.rand(BATCH, WIDTHS[0], *GRID).contiguous(memory_format=layout)
    return model, lambda: F.mse_loss(model(images), images)


serve_built(build, torch.channels_last_3d if VOLUMES else torch.channels_last, int(sys.argv[1]))
