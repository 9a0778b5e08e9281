"""Times Vietoris-Rips persistence in dimensions 0 and 1 with Ripser or GUDHI, with no limit on length.

Usage: persistence.py POINTS.csv RUNS

POINTS.csv has the columns longitude and latitude, or just those two and no header.
Prints {"peer": name and version, "seconds": [one for each run], "h1": number of bars}.
"""

import csv
import json
import sys
import time

import numpy as np

EQUATORIAL_RADIUS = 6378137.0
FLATTENING = 1 / 298.257223563
# Metres. A shorter bar is rounding between lengths that tie.
ROUNDING = 1e-6


def read_points(path):
    with open(path, newline="", encoding="utf-8-sig") as file:
        rows = [row for row in csv.reader(file) if row]
    columns = (0, 1)
    if "longitude" in rows[0]:
        header = rows.pop(0)
        columns = (header.index("longitude"), header.index("latitude"))
    return np.array([[float(row[column]) for column in columns] for row in rows])


def earth_centred(points):
    longitude, latitude = np.radians(points).T
    eccentricity_squared = FLATTENING * (2 - FLATTENING)
    normal = EQUATORIAL_RADIUS / np.sqrt(1 - eccentricity_squared * np.sin(latitude) ** 2)
    from_axis = normal * np.cos(latitude)
    height = normal * (1 - eccentricity_squared) * np.sin(latitude)
    return np.column_stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), height])


def distances(xyz):
    return np.sqrt(sum((axis[:, None] - axis) ** 2 for axis in xyz.T))


def installed_peer():
    """Returns the peer's name, and a function from points in space to its H1 bars."""
    try:
        import ripser

        def with_ripser(xyz):
            return ripser.ripser(distances(xyz), distance_matrix=True, maxdim=1)["dgms"][1]

        return f"Ripser.py {ripser.__version__}", with_ripser
    except ImportError:
        pass
    try:
        import gudhi
    except ImportError:
        sys.exit("Neither ripser nor gudhi is installed for this Python.")

    def with_gudhi(xyz):
        # Collapsing the graph before any triangle is built is GUDHI's fastest exact route.
        tree = gudhi.RipsComplex(points=xyz).create_simplex_tree(max_dimension=1)
        tree.collapse_edges()
        tree.expansion(2)
        tree.compute_persistence(homology_coeff_field=2, persistence_dim_max=tree.dimension() < 2)
        return tree.persistence_intervals_in_dimension(1)

    return f"GUDHI {gudhi.__version__} with edge collapse", with_gudhi


def main():
    if len(sys.argv) != 3 or not sys.argv[2].isdigit() or int(sys.argv[2]) < 1:
        sys.exit(__doc__)
    peer, loops = installed_peer()
    xyz = earth_centred(read_points(sys.argv[1]))
    seconds = []
    for _ in range(int(sys.argv[2])):
        start = time.perf_counter()
        bars = loops(xyz)
        seconds.append(time.perf_counter() - start)
    h1 = sum(1 for birth, death in bars if death - birth > ROUNDING)
    print(json.dumps({"peer": peer, "seconds": seconds, "h1": h1}))


if __name__ == "__main__":
    main()
