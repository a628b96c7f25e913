"""Spreadsheets and small tables, as people save them."""
