"""The vocabulary and the annexes. Clause numbers refer to I-ET-3000.00-5529-850-PEK-006."""
