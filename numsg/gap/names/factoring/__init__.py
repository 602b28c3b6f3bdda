"""GAP's chapters on presentations and factorizations."""
