"""The entry of both frozen programs."""

import multiprocessing

from ui.cli.main import main

if __name__ == "__main__":
    multiprocessing.freeze_support()
    main()
