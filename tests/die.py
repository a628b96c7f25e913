"""`python -m tests.die N ARGUMENTS…` runs rrms, and kills it as it starts its Nth SQL statement."""

import itertools
import os
import sys

from sqlalchemy import Engine, event

from ui.cli.main import main

if __name__ == "__main__":
    last, statements = int(sys.argv.pop(1)), itertools.count(1)
    event.listen(
        Engine, "before_cursor_execute", lambda *_: next(statements) == last and os.kill(os.getpid(), 9)
    )
    main()
