"""Two families of layers with one interface: escnn's, and PyTorch's own at the same number of channels."""

import math
from typing import Any

import torch
from torch import nn


class Plain:
    def __init__(self, orientations: int, mirror: bool) -> None:
        self.order = orientations * (2 if mirror else 1)

    def scalars(self, count: int) -> int:
        return count

    def hidden(self, channels: int) -> int:
        return self.order * math.ceil(channels / self.order)

    def scalar_and_vector(self) -> int:
        return 3

    def invariants(self, count: int) -> int:
        return count * self.order

    def convolution(self, inputs: int, outputs: int, kernel: int, stride: int = 1, bias: bool = True) -> nn.Module:
        return nn.Conv2d(inputs, outputs, kernel, stride, kernel // 2, bias=bias)

    def normalisation(self, fields: int) -> nn.Module:
        return nn.BatchNorm2d(fields)

    def pool(self, means: torch.Tensor) -> torch.Tensor:
        return means


class Typed(nn.Module):
    """An escnn module on bare tensors."""

    def __init__(self, module: Any) -> None:
        super().__init__()
        self.module = module

    def forward(self, x: torch.Tensor) -> torch.Tensor:
        return self.module(self.module.in_type(x)).tensor


class Escnn:
    def __init__(self, orientations: int, mirror: bool) -> None:
        import escnn.gspaces
        import escnn.nn

        self.nn = escnn.nn
        self.space = (escnn.gspaces.flipRot2dOnR2 if mirror else escnn.gspaces.rot2dOnR2)(orientations)
        self.order = self.space.fibergroup.order()

    def scalars(self, count: int) -> Any:
        return self.nn.FieldType(self.space, [self.space.trivial_repr] * count)

    def hidden(self, channels: int) -> Any:
        return self.invariants(math.ceil(channels / self.order))

    def scalar_and_vector(self) -> Any:
        """The vector's components are right and up."""
        return self.nn.FieldType(self.space, [self.space.trivial_repr, self.space.basespace_action])

    def invariants(self, count: int) -> Any:
        return self.nn.FieldType(self.space, [self.space.regular_repr] * count)

    def convolution(self, inputs: Any, outputs: Any, kernel: int, stride: int = 1, bias: bool = True) -> nn.Module:
        return Typed(self.nn.R2Conv(inputs, outputs, kernel, padding=kernel // 2, stride=stride, bias=bias))

    def normalisation(self, fields: Any) -> nn.Module:
        return Typed(self.nn.InnerBatchNorm(fields))

    def halving(self, fields: Any) -> nn.Module:
        return Typed(self.nn.PointwiseAvgPoolAntialiased(fields, sigma=0.8, stride=2))

    def pool(self, means: torch.Tensor) -> torch.Tensor:
        return means.unflatten(1, (-1, self.order)).amax(2)


Family = Plain | Escnn
FAMILIES: dict[str, type[Family]] = {"plain": Plain, "escnn": Escnn}


def block(family: Any, inputs: Any, outputs: Any, kernel: int, stride: int = 1, normalised: bool = True) -> nn.Module:
    convolution = family.convolution(inputs, outputs, kernel, stride, bias=not normalised)
    return nn.Sequential(convolution, family.normalisation(outputs) if normalised else nn.Identity(), nn.ReLU())
