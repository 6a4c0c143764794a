"""gsub's steerable classifier and its segmenter's U-Net, in either family of layers.

They have batch normalisation, and odd sides, on which a stride keeps quarter turns.
Images come with their channels last.
"""

import itertools
from typing import Any

import torch
import torch.nn.functional as F
from layers import Escnn, block
from torch import nn

WIDTH = 32


def odd(images: torch.Tensor) -> torch.Tensor:
    return F.pad(images.permute(0, 3, 1, 2), (0, 1, 0, 1))


class Classifier(nn.Module):
    # Stride, width and kernel.
    LAYERS = ((2, 2, 5), (1, 2, 3), (2, 4, 3), (1, 4, 3), (2, 6, 3))
    INVARIANTS, HIDDEN = 48, 96

    def __init__(self, family: Any, channels: int, classes: int) -> None:
        super().__init__()
        fields = family.hidden(WIDTH)
        trunk = [block(family, family.scalars(channels), fields, 5, normalised=False)]
        for stride, width, kernel in self.LAYERS:
            trunk.append(block(family, fields, family.hidden(width * WIDTH), kernel, stride))
            fields = family.hidden(width * WIDTH)
        trunk.append(block(family, fields, family.invariants(self.INVARIANTS), 1, normalised=False))
        self.trunk, self.pool = nn.Sequential(*trunk), family.pool
        pooled = self.pool(torch.zeros(1, self.INVARIANTS * family.order)).shape[1]
        self.head = nn.Sequential(
            nn.Linear(pooled + 1, self.HIDDEN), nn.ReLU(), nn.Dropout(0.2), nn.Linear(self.HIDDEN, classes)
        )

    def forward(self, views: torch.Tensor, sizes: torch.Tensor) -> torch.Tensor:
        return self.head(torch.cat([self.pool(self.trunk(odd(views)).mean((2, 3))), sizes], 1))

    def loss(self, views: torch.Tensor, sizes: torch.Tensor, labels: torch.Tensor) -> torch.Tensor:
        return F.cross_entropy(self(views, sizes), labels.long())


class UNet(nn.Module):
    DEPTH, VECTOR_WEIGHT = 3, 6

    def __init__(self, family: Any, channels: int, _classes: int) -> None:
        super().__init__()
        fields = [family.hidden(WIDTH * (level + 1)) for level in range(self.DEPTH + 1)]
        pairs = list(itertools.pairwise(fields))
        self.first = block(family, family.scalars(channels), fields[0], 5, normalised=False)
        self.down = nn.ModuleList(nn.Sequential(block(family, a, b, 3, 2), block(family, b, b, 3)) for a, b in pairs)
        self.bottom = block(family, fields[-1], fields[-1], 3)
        self.narrow = nn.ModuleList(family.convolution(b, a, 1) for a, b in pairs)
        self.merge = nn.ModuleList(block(family, a, a, 3) for a, _ in pairs)
        self.head = family.convolution(fields[0], family.scalar_and_vector(), 1)
        self.is_right_and_up = isinstance(family, Escnn)

    def descend(self, skip: torch.Tensor, level: int) -> torch.Tensor:
        if level == self.DEPTH:
            return self.bottom(skip)
        below = self.narrow[level](self.descend(self.down[level](skip), level + 1))
        return self.merge[level](skip + F.interpolate(below, skip.shape[2:], mode="bilinear", align_corners=True))

    def forward(self, images: torch.Tensor) -> torch.Tensor:
        """For each pixel a logit, and a vector down and right."""
        logit, a, b = self.head(self.descend(self.first(odd(images)), 0))[:, :, :-1, :-1].unbind(1)
        return torch.stack([logit, -b, a] if self.is_right_and_up else [logit, a, b], 3)

    def loss(self, images: torch.Tensor, targets: torch.Tensor) -> torch.Tensor:
        outputs = self(images)
        inside = F.binary_cross_entropy_with_logits(outputs[..., 0], targets[..., 0])
        return inside + self.VECTOR_WEIGHT * F.mse_loss(outputs[..., 1:], targets[..., 1:])


class Probe(nn.Module):
    """Three layers with two strides, and then invariants. They are left untrained, to see how far a turn moves them."""

    def __init__(self, family: Any, channels: int, _classes: int) -> None:
        super().__init__()
        fields = [family.scalars(channels), *[family.invariants(8)] * 3]
        layers = []
        for i in range(3):
            layers.append(block(family, fields[i], fields[i + 1], 5, normalised=False))
            if i < 2:
                layers.append(family.halving(fields[i + 1]))
        self.trunk, self.pool = nn.Sequential(*layers), family.pool

    def forward(self, images: torch.Tensor) -> torch.Tensor:
        return self.pool(self.trunk(images.permute(0, 3, 1, 2)).mean((2, 3)))


NETWORKS = {"classifier": Classifier, "unet": UNet, "probe": Probe}
