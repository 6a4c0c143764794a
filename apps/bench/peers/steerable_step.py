"""A training step of the steerable classifier or of the segmenter in escnn. Arguments: network, group and threads."""

import sys

import torch
from layers import Escnn
from networks import NETWORKS
from rounds import serve

network, group, threads = sys.argv[1:]
model = NETWORKS[network](Escnn(8, group == "e2"), 1, 10)
if network == "classifier":
    batch = [torch.rand(32, 32, 32, 1), torch.rand(32, 1), torch.arange(32) % 10]
else:
    batch = [torch.rand(4, 96, 96, 1), torch.rand(4, 96, 96, 3)]
serve(model, lambda: model.loss(*batch), int(threads))
