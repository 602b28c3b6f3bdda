"""`python -m numsg` is the `numsg` command."""

from numsg.cli import main

if __name__ == "__main__":
    main()
