"""The types that every layer shares, and access to data and files."""
