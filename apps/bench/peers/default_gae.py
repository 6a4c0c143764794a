"""A training step of gsub's default network in PyTorch. It is given aligned images, and so finds no pose.

Argument: threads.
"""

import sys

import torch
import torch.nn.functional as F
from torch import nn

from rounds import serve

SIZE, BATCH, LATENTS = 64, 16, 32
WIDTHS = [3, 8, 16, 16, 32]


class Network(nn.Module):
    """Its borders are zeros, which are cheaper in PyTorch than gsub's periodic ones."""

    def __init__(self):
        super().__init__()
        pairs = list(zip(WIDTHS, WIDTHS[1:]))
        self.down = nn.ModuleList(nn.Conv2d(a, b, 3, 2, 1) for a, b in pairs)
        self.encode = nn.Sequential(nn.Flatten(), nn.Linear(16 * 32, 64), nn.ReLU(), nn.Linear(64, LATENTS))
        self.decode = nn.Sequential(nn.Linear(LATENTS, 64), nn.ReLU(), nn.Linear(64, 16 * 32), nn.ReLU())
        self.up = nn.ModuleList(nn.ConvTranspose2d(b, a, 3, 2, 1, 1) for a, b in reversed(pairs[1:]))
        self.last = nn.ConvTranspose2d(8, 3, 5, 2, 2, 1)
        self.paint = nn.Linear(LATENTS, 6)

    def forward(self, x):
        for layer in self.down:
            x = F.relu(layer(x))
        code = self.encode(x)
        x = self.decode(code).view(-1, 4, 4, 32).permute(0, 3, 1, 2)
        for layer in self.up:
            x = F.relu(layer(x))
        x = self.last(x)
        ink, ground = self.paint(code)[:, :, None, None].chunk(2, 1)
        return torch.lerp(x.clamp(0, 1), x, 0.02) * (ink + 1) + ground


model = Network().to(memory_format=torch.channels_last)
images = torch.rand(BATCH, 3, SIZE, SIZE).contiguous(memory_format=torch.channels_last)
serve(model, lambda: F.mse_loss(model(images), images), int(sys.argv[1]))
