"""A listening test written out for other software."""
