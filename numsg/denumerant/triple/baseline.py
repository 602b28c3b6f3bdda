"""What the three-generator methods whose time follows the size of the generators share."""

from numsg import limits


def require_steps(method: str, steps: int, nanoseconds: int, largest: int, memory: int = 0) -> None:
    """Refuse too many `steps`, each of which takes `nanoseconds` while `largest` is small."""
    limits.require(
        f'method "{method}"',
        time=int(steps) * nanoseconds * (1 + largest.bit_length() // 256),
        memory=int(memory),
        instead='use method="lshape"',
    )
