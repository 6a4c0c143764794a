"""The benchmark's protocol: print "ready", then answer each line of input with the milliseconds of a training step."""

import json
import sys
import time

import torch


def serve(model, loss, threads):
    torch.set_num_threads(threads)
    torch.set_flush_denormal(True)
    optimiser = torch.optim.Adam(model.parameters(), 1e-4, fused=True)
    print("ready", flush=True)
    for _ in sys.stdin:
        start, steps = time.perf_counter(), 0
        while time.perf_counter() - start < 0.5:
            optimiser.zero_grad()
            loss().backward()
            optimiser.step()
            steps += 1
        print(json.dumps({"ms": 1000 * (time.perf_counter() - start) / steps}), flush=True)
