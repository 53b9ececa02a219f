"""Recordings with their text: reading, aligning and measuring them."""
