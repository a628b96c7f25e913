"""`python -m ui.cli` is the rrms command."""

from ui.cli.main import main

if __name__ == "__main__":
    main()
