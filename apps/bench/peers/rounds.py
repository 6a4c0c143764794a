"""The benchmark's protocol: print "ready", then answer each line of input with the milliseconds of a training step."""

import itertools
import json
import sys
import time

import torch


def stepper(model, loss):
    optimiser = torch.optim.Adam(model.parameters(), 1e-4, fused=True)

    def step():
        optimiser.zero_grad()
        loss().backward()
        optimiser.step()

    return step


def milliseconds(step, seconds=0.5):
    start, steps = time.perf_counter(), 0
    while time.perf_counter() - start < seconds:
        step()
        steps += 1
    return 1000 * (time.perf_counter() - start) / steps


def answer(step, **facts):
    print("ready", flush=True)
    for _ in sys.stdin:
        print(json.dumps({"ms": milliseconds(step), **facts}), flush=True)


def start(threads):
    torch.set_num_threads(threads)
    torch.set_flush_denormal(True)


def serve(model, loss, threads):
    start(threads)
    answer(stepper(model, loss))


def serve_built(build, channels_last, threads):
    """`build(layout)` gives a model and its loss. The last argument may be "best", or "job" for 1,000 steps."""
    start(threads)
    if sys.argv[-1] != "best":
        step = stepper(*build(channels_last))
        if sys.argv[-1] != "job":
            return answer(step)
        for _ in range(1000):
            step()
        return None
    steps = {}
    layouts = {"channels last": channels_last, "channels first": torch.contiguous_format}
    for (name, layout), way in itertools.product(layouts.items(), ["eager", "torch.compile"]):
        model, loss = build(layout)
        steps[f"{way}, {name}"] = stepper(model, loss if way == "eager" else torch.compile(loss))
        for _ in range(5):
            steps[f"{way}, {name}"]()
    rounds = [{name: milliseconds(step) for name, step in steps.items()} for _ in range(5)]
    best = min(steps, key=lambda name: min(times[name] for times in rounds))
    return answer(steps[best], variant=best)
