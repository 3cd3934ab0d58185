"""``python -m mechbook`` is the ``mechbook`` command."""

import sys

from mechbook.cli import main

if __name__ == "__main__":
    sys.exit(main())
