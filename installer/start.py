"""The entry of both frozen programs."""

from ui.cli.main import main

main()
