"""Times a GerryChain chain on a problem that the benchmark wrote.

Usage: chains.py PROBLEM.json flip|recom SECONDS RUNS

GerryChain runs with its default proposals, which are its fastest, under the problem's own rules. It keeps
count of adjacency cut edges only, so it does less for each plan than the engine that it is compared with.
Prints {"peer": name and version, "accepted": [plans a second, one for each run]}.
"""

import json
import random
import sys
import time
import warnings
from functools import partial

try:
    import gerrychain
    from gerrychain import Graph, MarkovChain, Partition, accept, constraints, metrics, proposals, updaters
except ImportError:
    sys.exit("GerryChain is not installed for this Python.")


def build_graph(problem):
    graph = Graph()
    for unit, people in enumerate(problem["population"]):
        graph.add_node(unit, population=people, area=problem["area"][unit])
    outer = list(problem["perimeter"])
    for a, b, border in problem["pairs"]:
        graph.add_edge(a, b, shared_perim=border)
        outer[a] -= border
        outer[b] -= border
    for unit, length in enumerate(outer):
        graph.nodes[unit].update(boundary_node=length > 1e-3, boundary_perim=length)
    return graph


def build_chain(problem, method):
    rules = problem["rules"]
    tallies = {"population": updaters.Tally("population"), "cut_edges": updaters.cut_edges}
    checks = [lambda plan: all(rules["lower"] <= p <= rules["upper"] for p in plan["population"].values())]
    if method == "flip":
        proposal = proposals.propose_random_flip
        checks.append(constraints.single_flip_contiguous)
    else:
        proposal = partial(
            proposals.recom,
            pop_col="population",
            pop_target=rules["ideal"],
            epsilon=rules["tolerance"],
            # One pair of districts may have no balanced split, so it must be free to try another.
            method=partial(gerrychain.tree.bipartition_tree, max_attempts=1000, allow_pair_reselection=True),
        )
    if rules["floor"] > 0:
        tallies.update(
            area=updaters.Tally("area"),
            perimeter=updaters.perimeter,
            boundary_nodes=updaters.boundary_nodes,
            exterior_boundaries=updaters.exterior_boundaries,
            interior_boundaries=updaters.interior_boundaries,
            cut_edges_by_part=updaters.cut_edges_by_part,
        )
        checks.append(lambda plan: min(metrics.polsby_popper(plan).values()) >= rules["floor"])
    start = Partition(build_graph(problem), dict(enumerate(problem["start"])), tallies)
    return MarkovChain(proposal, checks, accept.always_accept, start, total_steps=sys.maxsize)


def accepted_per_second(chain, seconds):
    began = time.perf_counter()
    # The first plan that a chain yields is its start.
    for accepted, plan in enumerate(chain):
        len(plan["cut_edges"])
        elapsed = time.perf_counter() - began
        if elapsed >= seconds:
            return accepted / elapsed


def main():
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    path, method, seconds, runs = sys.argv[1:]
    with open(path, encoding="utf-8") as file:
        problem = json.load(file)
    warnings.simplefilter("ignore")
    random.seed(1)
    rates = [accepted_per_second(build_chain(problem, method), float(seconds)) for _ in range(int(runs))]
    print(json.dumps({"peer": f"GerryChain {gerrychain.__version__}", "accepted": rates}))


if __name__ == "__main__":
    main()
