class Refusal(Exception):
    """Something that cannot be done, with a message fit to show the user as it is."""
