"""The input files of a design analysis: RAOs and the metocean table."""
