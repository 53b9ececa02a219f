"""MBROLA: its `.pho` format, its voices and its process."""
