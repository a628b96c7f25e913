"""Each analysis as a section of a report, with what it assumes and how much data it had."""
