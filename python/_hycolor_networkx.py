"""What NetworkX's documentation says of the backend. Each import of NetworkX runs this, so it stands apart."""

from typing import Any


def backend_info() -> dict[str, Any]:
    return {
        "backend_name": "hycolor",
        "project": "hycolor",
        "package": "hycolor",
        "short_summary": "Searches for the fewest colors.",
        "functions": {
            "greedy_color": {
                "additional_docs": (
                    "Searches for a fraction of a second, and gives the same coloring each time. "
                    "It declines `interchange`, and any `strategy` but the default."
                ),
                "additional_parameters": {
                    "time : float, optional": "Seconds to search for, on all cores. It stops once optimal.",
                    "work : float, optional": "A limit that repeats, of which 1e9 takes 1 to 5 s.",
                    "seed : int, optional": "The seed of the search's random choices.",
                },
            }
        },
    }
