"""A training step of MONet in PyTorch, at the size of gsub's fast preset on 32x32 scenes.

Argument: threads.
"""

import itertools
import math
import sys

import torch
import torch.nn.functional as F
from rounds import serve_built
from torch import nn

SIZE, BATCH, SLOTS, LATENTS, WIDTH, ATTENTION = 32, 16, 4, 16, 16, 8


def block(inputs, outputs):
    # A group for each channel is instance norm, and is PyTorch's faster kernel for it.
    return nn.Sequential(nn.Conv2d(inputs, outputs, 3, padding=1), nn.GroupNorm(outputs, outputs), nn.ReLU())


def dense(*sizes):
    return [layer for pair in itertools.pairwise(sizes) for layer in (nn.Linear(*pair), nn.ReLU())]


class UNet(nn.Module):
    def __init__(self):
        super().__init__()
        widths = [ATTENTION, ATTENTION, 2 * ATTENTION, 2 * ATTENTION]
        self.down = nn.ModuleList(block(a, b) for a, b in zip([4, *widths], widths, strict=False))
        self.up = nn.ModuleList(block(2 * b, a) for a, b in zip([ATTENTION, *widths], widths, strict=False))
        self.mlp = nn.Sequential(nn.Flatten(), *dense(16 * widths[-1], 128, 128, 16 * widths[-1]))
        self.logit = nn.Conv2d(ATTENTION, 1, 1)

    def forward(self, x):
        skips = []
        for layer in self.down:
            x = layer(x[..., ::2, ::2] if skips else x)
            skips.append(x)
        x = self.mlp(x).view(x.shape)
        for layer, skip in zip(self.up[::-1], skips[::-1], strict=False):
            x = layer(torch.cat([F.interpolate(x, skip.shape[2:]), skip], 1))
        return self.logit(x)


class Monet(nn.Module):
    def __init__(self):
        super().__init__()
        widths = [4, WIDTH, WIDTH, 2 * WIDTH, 2 * WIDTH]
        strided = [layer for a, b in itertools.pairwise(widths) for layer in (nn.Conv2d(a, b, 3, 2, 1), nn.ReLU())]
        valid = [layer for a in [LATENTS + 2] + [WIDTH] * 3 for layer in (nn.Conv2d(a, WIDTH, 3), nn.ReLU())]
        self.unet = UNet()
        self.encoder = nn.Sequential(*strided, nn.Flatten(), *dense(4 * widths[-1], 256), nn.Linear(256, 2 * LATENTS))
        self.decoder = nn.Sequential(*valid, nn.Conv2d(WIDTH, 4, 1))
        self.places = torch.stack(torch.meshgrid(*[torch.linspace(-1, 1, SIZE + 8)] * 2, indexing="ij"))[None]
        self.sigma = torch.tensor([0.09] + [0.11] * (SLOTS - 1)).view(1, SLOTS, 1, 1)

    def forward(self, images, layout):
        scope, masks = torch.zeros_like(images[:, :1]), []
        for _ in range(SLOTS - 1):
            logit = self.unet(torch.cat([images, scope], 1))
            scope = scope - F.softplus(logit)
            masks.append(scope + logit)
        masks = torch.cat([*masks, scope], 1)
        slots = torch.cat([images.repeat_interleave(SLOTS, 0), masks.reshape(-1, 1, SIZE, SIZE)], 1)
        mean, log_variance = self.encoder(slots).chunk(2, 1)
        code = mean + torch.randn_like(mean) * (log_variance / 2).exp()
        canvas = torch.cat(
            [code[..., None, None].expand(-1, -1, SIZE + 8, SIZE + 8), self.places.expand(len(code), -1, -1, -1)], 1
        )
        drawn = self.decoder(canvas.contiguous(memory_format=layout)).reshape(BATCH, SLOTS, 4, SIZE, SIZE)
        errors = (drawn[:, :, :3] - images[:, None]).square().sum(2)
        densities = -errors / (2 * self.sigma**2) - 3 * torch.log(self.sigma * math.sqrt(2 * math.pi))
        codes = (mean.square() + log_variance.exp() - log_variance - 1).sum() / 2
        shapes = (masks.exp() * (masks - drawn[:, :, 3].log_softmax(1))).sum()
        return (-(masks + densities).logsumexp(1).sum() + (codes + shapes) / 2) / (BATCH * SIZE**2)


def build(layout):
    torch.manual_seed(0)
    model = Monet().to(memory_format=layout)
    images = torch.rand(BATCH, 3, SIZE, SIZE).contiguous(memory_format=layout)
    return model, lambda: model(images, layout)


serve_built(build, torch.channels_last, int(sys.argv[1]))
