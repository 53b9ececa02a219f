"""The statistics of a listening test, its report, and its power."""
