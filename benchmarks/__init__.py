"""Speed and memory beside the peers. Run one topic as `python -m benchmarks.TOPIC`."""
