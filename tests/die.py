"""`python -m tests.die N ARGUMENTS…` runs rrms, and kills it as it starts its Nth SQL statement.

In place of N, a text names the first statement that starts with it.
"""

import itertools
import os
import sys

from sqlalchemy import Engine, event

from ui.cli.main import main

if __name__ == "__main__":
    last, numbers = sys.argv.pop(1), itertools.count(1)

    @event.listens_for(Engine, "before_cursor_execute")
    def die(_connection, _cursor, statement, *_):
        if str(next(numbers)) == last or statement.startswith(last):
            os.kill(os.getpid(), 9)

    main()
