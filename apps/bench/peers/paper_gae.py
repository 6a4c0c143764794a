"""A training step of the paper's GAE as the paper formulates it, in PyTorch.

It convolves everywhere and then subsamples, and convolves over the zeros of upsampling.
Arguments: group, threads.
"""

import itertools
import sys

import torch
import torch.nn.functional as F
from rounds import serve

GROUP, THREADS = sys.argv[1], int(sys.argv[2])
SIZE, BATCH, LATENTS = 64, 16, 32
WIDTH = {"p1": 32, "p4": 26, "p4m": 18}[GROUP]

TURNS = [torch.linalg.matrix_power(torch.tensor([[0, -1], [1, 0]]), k) for k in range(4)]
FIBRE = {"p1": TURNS[:1], "p4": TURNS, "p4m": TURNS + [t @ torch.tensor([[1, 0], [0, -1]]) for t in TURNS]}[GROUP]
MATRICES = torch.stack(FIBRE)
TABLE = torch.tensor([[next(i for i, c in enumerate(FIBRE) if c.equal(a @ b)) for b in FIBRE] for a in FIBRE])
INVERSE = (TABLE == 0).int().argmax(1)
ALL = list(range(len(FIBRE)))
# The chain of subgroups, as (stride, members of the fibre).
CHAIN = [(1, ALL), (2, ALL), (4, ALL), (8, ALL), (16, [h for h in ALL if FIBRE[h][0, 1] == 0]), (64, [0])]


def wrap(x, radius):
    return F.pad(x, [radius] * 4, mode="circular")


class Convolution(torch.nn.Module):
    """y(t, h) = sum of x(t + h d, h s) w[d, s], as one conv2d whose filter is gathered from w."""

    def __init__(self, members, inputs, outputs, kernel, lifting=False):
        super().__init__()
        self.radius, self.members = kernel // 2, len(members)
        sources = [0] if lifting else members
        taps = torch.cartesian_prod(*[torch.arange(kernel) - self.radius] * 2)
        index = torch.empty(len(members), len(sources), kernel * kernel, dtype=torch.long)
        for i, h in enumerate(members):
            row, column = (MATRICES[INVERSE[h]] @ taps.T) + self.radius
            for j, s in enumerate(sources):
                slot = 0 if lifting else members.index(TABLE[INVERSE[h], s])
                index[i, j] = (slot * kernel + row) * kernel + column
        self.index = index
        fan_in = inputs * len(sources) * kernel**2
        self.weight = torch.nn.Parameter(torch.randn(len(sources) * kernel**2, outputs, inputs) * (2 / fan_in) ** 0.5)
        self.bias = torch.nn.Parameter(torch.zeros(outputs))

    def forward(self, x, project=False):
        kernel = 2 * self.radius + 1
        weight = (
            self.weight[self.index].permute(0, 3, 1, 4, 2).reshape(self.members, len(self.bias), -1, kernel, kernel)
        )
        if project:
            return F.conv2d(wrap(x, self.radius), weight.mean(0), self.bias)
        weight = weight.flatten(0, 1).contiguous(memory_format=torch.channels_last)
        return F.relu(F.conv2d(wrap(x, self.radius), weight, self.bias.repeat(self.members)))


def rows(x, members):
    """[batch, members * channels, side, side] as [batch, sites, channels]."""
    return x.permute(0, 2, 3, 1).reshape(len(x), -1, x.shape[1] // len(members))


def unrows(x, stride):
    return x.reshape(len(x), SIZE // stride, SIZE // stride, -1).permute(0, 3, 1, 2)


@torch.no_grad()
def find_pose(features):
    flat = rows(features, ALL)
    score = unrows((flat - flat.mean(1, keepdim=True)).abs().sum(2), 1).reshape(-1, 1, SIZE, SIZE)
    gaussian = torch.exp(-((torch.arange(15.0) - 7) ** 2) / 50)
    taps = F.conv1d(gaussian.view(1, 1, -1), torch.ones(1, 1, 5), padding=4).flatten()
    score = F.conv2d(F.conv2d(wrap(score, 9), taps.view(1, 1, -1, 1)), taps.view(1, 1, 1, -1))
    best = score.reshape(len(features), -1).argmax(1)
    return torch.stack([best // SIZE % SIZE, best % SIZE], 1), best // SIZE**2


def cosets(shift, h):
    """For each layer, the sites of its larger group that each image is sampled on."""
    for (fine, above), (coarse, below) in itertools.pairwise(CHAIN):
        turn = TABLE[h][:, below].min(1).values
        offset = shift % coarse
        points = torch.cartesian_prod(*[torch.arange(0, SIZE, coarse)] * 2)
        moved = (offset[:, None] + torch.einsum("bij,pj->bpi", MATRICES[turn], points)) % SIZE // fine
        members = torch.searchsorted(torch.tensor(above), TABLE[turn][:, below].contiguous())
        yield ((moved[..., 0] * (SIZE // fine) + moved[..., 1])[..., None] * len(above) + members[:, None]).flatten(1)
        shift = torch.einsum("bij,bj->bi", MATRICES[INVERSE[turn]], shift - offset) % SIZE
        h = TABLE[INVERSE[turn], h]


class Autoencoder(torch.nn.Module):
    def __init__(self):
        super().__init__()
        widths, kernels = [WIDTH] * 3 + [2 * WIDTH] * 3, [3, 3, 3, 3, 5]
        self.down = torch.nn.ModuleList(
            Convolution(CHAIN[i][1], widths[i] if i else 3, widths[i + 1], kernels[i], lifting=i == 0) for i in range(5)
        )
        self.up = torch.nn.ModuleList(Convolution(CHAIN[i][1], widths[i + 1], widths[i], kernels[i]) for i in range(5))
        self.dense = torch.nn.Sequential(torch.nn.Linear(2 * WIDTH, LATENTS), torch.nn.Linear(LATENTS, 2 * WIDTH))
        self.last = Convolution(ALL, WIDTH, 3, 3)

    def forward(self, x):
        batch = torch.arange(len(x))[:, None]
        for i, layer in enumerate(self.down):
            x = layer(x)
            if i == 0:
                sites = list(cosets(*find_pose(x)))
            x = unrows(rows(x, CHAIN[i][1])[batch, sites[i]], CHAIN[i + 1][0])
        x = F.relu(self.dense(x.flatten(1)))[..., None, None]
        for i in reversed(range(5)):
            features = rows(x, CHAIN[i + 1][1])
            count = (SIZE // CHAIN[i][0]) ** 2 * len(CHAIN[i][1])
            placed = features.new_zeros(len(x), count, features.shape[2])
            placed[batch, sites[i]] = features * (count / features.shape[1]) ** 0.5
            x = self.up[i](unrows(placed, CHAIN[i][0]))
        return self.last(x, project=True)


def main():
    torch.manual_seed(0)
    model = Autoencoder()
    images = torch.rand(BATCH, 3, SIZE, SIZE).contiguous(memory_format=torch.channels_last)

    def move(x):
        return torch.roll(x if GROUP == "p1" else torch.rot90(x, 1, (2, 3)), (3, 5), (2, 3))

    with torch.no_grad():
        if not torch.allclose(model(move(images[:1])), move(model(images[:1])), atol=1e-3):
            sys.exit("The peer is not equivariant, so it is not the paper's model.")
    serve(model, lambda: F.mse_loss(model(images), images), THREADS)


main()
